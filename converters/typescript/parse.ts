import { Char, Scanner, type Span } from 'chainbook/plugin';

const NAME = /[A-Za-z_$][\w$]*/y;
const STRING = /"(?:[^"\\\n]|\\["\\bfnrt]|\\u[\da-f]{4})*"/y;
const NUMBER = /-?\d[\d.eE+-]*/y;

/** A type as written: the terms of a union. */
export type TypeSyntax = Term[];

export type Term =
  | { kind: 'name'; name: string; arguments: TypeSyntax[]; at: Span }
  | { kind: 'string'; text: string; at: Span }
  | { kind: 'list'; item: TypeSyntax }
  | { kind: 'object'; members: Member[] };

export interface Member {
  name: string;
  optional: boolean;
  type: TypeSyntax;
  description?: string;
  at: Span;
}

/** Parses the declarations that `writeTypeScript` writes, and no more of the language. */
export class DeclarationParser extends Scanner {
  private lastComment: string | undefined = undefined;

  /** Each declaration as a member of the module. An interface's type is one object. */
  readModule(): Member[] {
    const declarations: Member[] = [];
    do {
      this.expect('export');
      const description = this.takeComment();
      const isInterface = this.accept('interface');
      if (!isInterface) this.expect('type');
      const { name, at } = this.readName();
      if (!isInterface) this.expect('=');
      declarations.push({ name, at, description, optional: false, type: this.readType() });
      if (!isInterface) this.expect(';');
    } while (this.next() !== Char.End);
    return declarations;
  }

  private readType(): TypeSyntax {
    this.enter();
    this.accept('|');
    const terms = this.readPostfix();
    while (this.accept('|')) for (const term of this.readPostfix()) terms.push(term);
    this.leave();
    return terms;
  }

  private readPostfix(): TypeSyntax {
    let type = this.readPrimary();
    let depth = 0;
    for (; this.takeText('[]'); depth++) {
      this.enter();
      type = [{ kind: 'list', item: type }];
    }
    while (depth-- > 0) this.leave();
    return type;
  }

  private readPrimary(): TypeSyntax {
    this.next();
    // The comment of an enum's value is not the next declaration's.
    this.lastComment = undefined;
    if (this.accept('(')) return this.readList(')', ',', () => this.readType()).flat();
    if (this.accept('[')) return [{ kind: 'list', item: this.readList(']', ',', () => this.readElement()).flat() }];
    if (this.accept('{')) return [{ kind: 'object', members: this.readList('}', ';', () => this.readMember()).flat() }];
    const isString = this.peek() === Char.DoubleQuote;
    const start = this.pos;
    if (this.match(NUMBER)) return [{ kind: 'name', name: 'number', arguments: [], at: { start, end: this.pos } }];
    const { name, at } = this.readName();
    if (isString) return [{ kind: 'string', text: name, at }];
    // `Object["toString"]` is no part of the data.
    if (name === 'Object' && this.accept('[')) return this.readList(']', ',', () => this.readName()).flatMap(() => []);
    const typeArguments = this.accept('<') ? this.readList('>', ',', () => this.readType()) : [];
    return [{ kind: 'name', name, arguments: typeArguments, at }];
  }

  private readElement(): TypeSyntax {
    const isRest = this.accept('...');
    const type = this.readType();
    this.accept('?');
    return type.flatMap((term) => (isRest && term.kind === 'list' ? term.item : term));
  }

  /** An index signature gives no member. */
  private readMember(): Member[] {
    const description = this.takeComment();
    const key = this.accept('[key: string]') ? undefined : this.readName();
    const optional = this.accept('?');
    this.expect(':');
    const type = this.readType();
    return key ? [{ ...key, optional, type, description }] : [];
  }

  private readList<Item>(closer: string, separator: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(closer)) {
      items.push(readItem());
      if (!this.accept(separator) && !this.text.startsWith(closer, this.pos)) this.expected(`"${closer}"`);
    }
    return items;
  }

  private readName(): { name: string; at: Span } {
    this.next();
    const start = this.pos;
    const quoted = this.match(STRING);
    const name = quoted ? this.unquote(quoted, start) : (this.match(NAME) ?? this.expected('a name'));
    return { name, at: { start, end: this.pos } };
  }

  private unquote(quoted: string, start: number): string {
    try {
      return JSON.parse(quoted) as string;
    } catch {
      return this.fail('a control character in a string must be escaped, as in \\t', start);
    }
  }

  private accept(token: string): boolean {
    this.next();
    return this.takeText(token);
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.expected(`"${token}"`);
  }

  /** Steps over space and comments, and returns the code of what follows. */
  private next(): number {
    while (this.skipSpace() === Char.Slash && this.takeText('/**')) {
      this.lastComment = this.readUntil('*/', 'comment', this.pos - 3);
    }
    return this.peek();
  }

  /** The text of the comment just passed, without its tags. */
  private takeComment(): string | undefined {
    const lines = this.lastComment?.split('\n').map((line) => line.trim().replace(/^\* ?/, '')) ?? [];
    this.lastComment = undefined;
    return (
      lines
        .filter((line) => !line.startsWith('@'))
        .join('\n')
        .trim()
        .replaceAll('*\\/', '*/') || undefined
    );
  }
}
