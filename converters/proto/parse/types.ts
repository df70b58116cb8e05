import { Char, isWordStart } from 'chainbook/plugin';
import type { Enum, Extend, Field, Message, Name, Oneof, ProtoFile } from '../ast.ts';
import { readFieldHead } from './fields.ts';
import { readInteger, readRanges, readReserved } from './numbers.ts';
import { readBracketedOptions, readOptionStatement } from './options.ts';
import type { StatementReader } from './statements.ts';

const KEYWORDS = new Set(['message', 'enum', 'oneof', 'extend', 'reserved', 'extensions']);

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
    else if (KEYWORDS.has(word.text) && this.isTypeName(word))
      message.fields.push(this.readField(word, comment, owner));
    else if (word.text === 'oneof') this.readOneof(message, comment);
    else if (word.text === 'reserved') readReserved(reader, message);
    else if (word.text === 'extensions') this.readExtensionRanges(message);
    else if (!this.readDeclaration(word, comment, message)) message.fields.push(this.readField(word, comment, owner));
  }

  /** Whether the keyword just read starts a field of a type that has its name: `message text = 1;` */
  private isTypeName(keyword: Name): boolean {
    const { reader } = this;
    const { pos } = reader;
    if (reader.next() === Char.Dot) return keyword.text !== 'extend';
    const isField = isWordStart(reader.peek()) && reader.readWord() !== '' && reader.next() === Char.Equals;
    reader.pos = pos;
    return isField;
  }

  private readFirstWord(): Name {
    const { reader } = this;
    return reader.peek() === Char.Dot ? reader.readTypeName('a field') : reader.readName('a field or "}"');
  }

  private readField(first: Name, above: string, { parent, oneof, extend }: FieldOwner): Field {
    const { reader } = this;
    const { label, keyType, type, at } = readFieldHead(reader, first);
    const { number, at: numberAt } = readInteger(reader, 'a field number');
    const options = readBracketedOptions(reader);
    const isGroup = type.text === 'group' && !keyType && reader.next() === Char.OpenBrace;
    const group = isGroup ? this.readMessage(at, above, parent) : undefined;
    const name = group ? at.text.toLowerCase() : at.text;
    const path = pathIn(parent, name);
    return {
      kind: 'field',
      name,
      path,
      at,
      comment: group ? group.comment : reader.endStatement(`the field ${path}`, above),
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
    const isValue = reader.next() === Char.Equals;
    if (!isValue && at.text === 'option') parent.options.push(readOptionStatement(reader));
    else if (!isValue && at.text === 'reserved') readReserved(reader, parent);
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
