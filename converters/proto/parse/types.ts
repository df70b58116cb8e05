import { Char, isWordStart } from 'chainbook/plugin';
import type { Enum, Extend, Field, Message, Name, Oneof, ProtoFile } from '../ast.ts';
import { readInteger, readRanges, readReserved } from './numbers.ts';
import { readBracketedOptions, readOptionStatement } from './options.ts';
import type { StatementReader } from './statements.ts';

const LABELS = new Set(['optional', 'required', 'repeated']);

/** Where a field is written. */
interface FieldOwner {
  parent?: Message;
  oneof?: Oneof;
  extend?: Extend;
}

function pathIn(parent: Message | Enum | undefined, name: string): string {
  return parent ? `${parent.path}.${name}` : name;
}

/** Reads messages, enums and `extend` blocks into the lists of a file. */
export class TypeReader {
  constructor(
    private readonly reader: StatementReader,
    private readonly file: ProtoFile,
  ) {}

  /** Reads the declaration that starts with `word`, if it is one that both files and messages can hold. */
  readDeclaration(word: Name, comment: string, parent?: Message): boolean {
    const { reader } = this;
    if (word.text === 'extend') this.readExtend(parent);
    else if (word.text === 'message') this.readMessage(reader.readName('a name for the message'), comment, parent);
    else if (word.text === 'enum') this.readEnum(comment, parent);
    else if (word.text !== 'export' && word.text !== 'local') return false;
    else if (this.takeKeywordBeforeName('enum')) this.readEnum(comment, parent).visibility = word;
    else if (!this.takeKeywordBeforeName('message')) return false;
    else this.readMessage(reader.readName('a name for the message'), comment, parent).visibility = word;
    return true;
  }

  /** `local message = 1;` is a field of a type named `local`. */
  private takeKeywordBeforeName(keyword: string): boolean {
    const { reader } = this;
    const { pos } = reader;
    if (reader.takeKeyword(keyword) && isWordStart(reader.next())) return true;
    reader.pos = pos;
    return false;
  }

  private readMessage(name: Name, comment: string, parent: Message | undefined): Message {
    const path = pathIn(parent, name.text);
    const message: Message = {
      kind: 'message',
      name: name.text,
      path,
      at: name,
      comment: this.reader.openBlock(`the name of the message ${path}`, comment),
      options: [],
      parent,
      visibility: undefined,
      reserved: [],
      reservedNames: [],
      fields: [],
      oneofs: [],
      extensionRanges: [],
    };
    this.file.messages.push(message);
    const owner = { parent: message };
    this.reader.readBlock({}, `the message ${path}`, name, (above) => this.readMessageStatement(owner, above));
    return message;
  }

  private readMessageStatement(owner: { parent: Message }, comment: string): void {
    const { reader } = this;
    const { parent: message } = owner;
    const word = this.readFirstWord();
    if (word.text === 'option') message.options.push(readOptionStatement(reader));
    else if (word.text === 'oneof') this.readOneof(message, comment);
    else if (word.text === 'reserved') readReserved(reader, message);
    else if (word.text === 'extensions') this.readExtensionRanges(message);
    else if (!this.readDeclaration(word, comment, message)) message.fields.push(this.readField(word, comment, owner));
  }

  private readFirstWord(): Name {
    const { reader } = this;
    return reader.peek() === Char.Dot ? reader.readTypeName('a field') : reader.readName('a field or "}"');
  }

  private readField(first: Name, comment: string, { parent, oneof, extend }: FieldOwner): Field {
    const { reader } = this;
    const label = LABELS.has(first.text) ? first : undefined;
    let type = label ? reader.readTypeName(`a type after "${label.text}"`) : reader.readRestOfName(first);
    let keyType: Name | undefined;
    if (type.text === 'map' && reader.takeMark(Char.Less)) {
      keyType = reader.readTypeName('the type of the keys');
      reader.expectMark(Char.Comma, '"," after the type of the keys');
      type = reader.readTypeName('the type of the values');
      if (reader.peek() === Char.Less)
        reader.fail('a map cannot hold maps; put the inner one in a message', type.start);
      reader.expectMark(Char.Greater, '">" after the type of the values');
    }
    const at = reader.readName(`a field name after the type ${type.text}`);
    const isGroup = type.text === 'group' && !keyType;
    const name = isGroup ? at.text.toLowerCase() : at.text;
    const path = pathIn(parent, name);
    if (!reader.takeMark(Char.Equals)) reader.expected(`"=" and a number after the field ${path}`);
    const { number, at: numberAt } = readInteger(reader, 'a field number');
    const options = readBracketedOptions(reader);
    const group = isGroup ? this.readMessage(at, comment, parent) : undefined;
    return {
      kind: 'field',
      name,
      path,
      at,
      comment: group ? group.comment : reader.endStatement(`the field ${path}`, comment),
      options,
      number,
      numberAt,
      label,
      type: group ? at : type,
      keyType,
      parent,
      oneof,
      extend,
      group,
    };
  }

  private readOneof(parent: Message, above: string): void {
    const { reader } = this;
    const at = reader.readName('a name for the oneof');
    const path = pathIn(parent, at.text);
    const comment = reader.openBlock(`the name of the oneof ${path}`, above);
    const oneof: Oneof = { kind: 'oneof', name: at.text, path, at, comment, options: [], fields: [] };
    parent.oneofs.push(oneof);
    reader.readBlock(oneof, `the oneof ${path}`, at, (fieldComment) => {
      const word = this.readFirstWord();
      if (word.text === 'option') oneof.options.push(readOptionStatement(reader));
      else {
        const field = this.readField(word, fieldComment, { parent, oneof });
        oneof.fields.push(field);
        parent.fields.push(field);
      }
    });
  }

  private readExtensionRanges(message: Message): void {
    const ranges = readRanges(this.reader, 'a field number');
    const options = readBracketedOptions(this.reader);
    for (const range of ranges) message.extensionRanges.push({ ...range, options });
    this.reader.endStatement('the extension range');
  }

  private readExtend(parent: Message | undefined): void {
    const { reader } = this;
    const target = reader.readTypeName('the name of the message to extend');
    const extend: Extend = { target, parent, fields: [] };
    reader.openBlock(`"extend ${target.text}"`, '');
    this.file.extends.push(extend);
    reader.readBlock(extend, `"extend ${target.text}"`, target, (comment) => {
      extend.fields.push(this.readField(this.readFirstWord(), comment, { parent, extend }));
    });
  }

  private readEnum(comment: string, parent: Message | undefined): Enum {
    const { reader } = this;
    const at = reader.readName('a name for the enum');
    const path = pathIn(parent, at.text);
    const declared: Enum = {
      kind: 'enum',
      name: at.text,
      path,
      at,
      comment: reader.openBlock(`the name of the enum ${path}`, comment),
      options: [],
      parent,
      reserved: [],
      reservedNames: [],
      values: [],
    };
    this.file.enums.push(declared);
    reader.readBlock(declared, `the enum ${path}`, at, (above) => this.readEnumStatement(declared, above));
    return declared;
  }

  private readEnumStatement(parent: Enum, above: string): void {
    const { reader } = this;
    const at = reader.readName('an enum value or "}"');
    if (at.text === 'option') parent.options.push(readOptionStatement(reader));
    else if (at.text === 'reserved') readReserved(reader, parent);
    else {
      const path = pathIn(parent, at.text);
      if (!reader.takeMark(Char.Equals)) reader.expected(`"=" and a number after the value ${path}`);
      const { number, at: numberAt } = readInteger(reader, 'a number for the value');
      const options = readBracketedOptions(reader);
      const comment = reader.endStatement(`the value ${path}`, above);
      parent.values.push({ kind: 'enum value', name: at.text, path, at, comment, options, number, numberAt, parent });
    }
  }
}
