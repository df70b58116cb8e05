import { Char, isDigit, isSpace, isWordStart, limitMessage, limits, Scanner } from 'chainbook/plugin';
import type { Name, ScalarConstant } from '../ast.ts';
import { readQuoted } from './strings.ts';

/** Everything that the compilers take for one number, well formed or not: https://protobuf.com/docs/language-spec */
const NUMBER_LIKE = /0[xX]\w*|(?:[\w.]|(?<=[eE])[+-])+/y;
const INTEGER = /^(?:[1-9]\d*|0[0-7]*|0[xX][\da-fA-F]+)$/;
const FLOAT = /^(?:\d+\.\d*|\.\d+|\d+(?=[eE]))(?:[eE][+-]?\d+)?$/;

function isNamePart(code: number): boolean {
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || code === Char.Underscore || isDigit(code);
}

export function isQuote(code: number): boolean {
  return code === Char.DoubleQuote || code === Char.SingleQuote;
}

/** The words, numbers, strings and comments of the protobuf language. */
export class ProtoTokens extends Scanner {
  private sawOddSpace = false;
  private names = 0;

  /** Steps over space and comments, and returns the code of the next token's first character. */
  next(): number {
    for (;;) {
      const code = this.peek();
      if (code > Char.Slash && code < 0x80) return code;
      if (isSpace(code)) this.skipBlank();
      else if (!this.skipComment()) return code;
    }
  }

  /** Like `next`, but returns the comments that stand directly above the token. */
  readLeadingComment(): string {
    let start = 0;
    let end = 0;
    for (;;) {
      if (this.skipBlank() > 1) start = end = 0;
      const { pos } = this;
      if (!this.skipComment()) return this.text.slice(start, end);
      if (start === end) start = pos;
      end = this.pos;
    }
  }

  /** `leading`, and the comment on the rest of this line if there is one. */
  withTrailingComment(leading: string): string {
    while (this.peek() === Char.Space || this.peek() === Char.Tab) this.pos++;
    const start = this.pos;
    return this.skipComment() ? `${leading}\n${this.text.slice(start, this.pos)}` : leading;
  }

  takeMark(code: number): boolean {
    return this.next() === code && this.take(code);
  }

  expectMark(code: number, what: string): void {
    if (!this.takeMark(code)) this.expected(what);
  }

  /** Keywords are not reserved, so what follows one may show it to be a name after all. */
  takeKeyword(keyword: string): boolean {
    this.next();
    return !isNamePart(this.peek(keyword.length)) && this.takeText(keyword);
  }

  readName(what: string): Name {
    if (!isWordStart(this.next())) this.expected(what);
    if (++this.names > limits.schemaTokens) this.fail(limitMessage('schemaTokens'));
    const { text, pos: start } = this;
    let end = start;
    while (end < text.length && isNamePart(text.charCodeAt(end))) end++;
    this.pos = end;
    if (isWordStart(this.peek())) {
      const word = text.slice(start, end) + this.readWord();
      this.fail(`the name ${word} may only have the letters A to Z, digits and underscores`, start, this.pos);
    }
    return { text: text.slice(start, end), start, end };
  }

  /** A dotted name. A dot in front makes it absolute. */
  readTypeName(what: string): Name {
    if (this.next() !== Char.Dot) return this.readRestOfName(this.readName(what));
    return this.readRestOfName({ text: '', start: this.pos, end: this.pos });
  }

  readRestOfName(first: Name): Name {
    let name = first;
    while (this.takeMark(Char.Dot)) {
      const { text, end } = this.readName('a name after the dot');
      name = { text: `${name.text}.${text}`, start: first.start, end };
    }
    return name;
  }

  seesNumber(): boolean {
    const code = this.next();
    return isDigit(code) || (code === Char.Dot && isDigit(this.peek(1)));
  }

  /** A number without its sign. */
  readNumber(what: string): ScalarConstant {
    if (!this.seesNumber()) this.expected(what);
    const start = this.pos;
    const text = this.match(NUMBER_LIKE) ?? '';
    const end = this.pos;
    if (INTEGER.test(text)) return { kind: 'integer', text, start, end };
    if (FLOAT.test(text)) return { kind: 'float', text, start, end };
    const reason = /^0\d+$/.test(text) ? 'a leading 0 makes it octal, which has no 8 or 9' : 'check its spelling';
    return this.fail(`${text} is not a number: ${reason}`, start, end);
  }

  /** Strings that follow each other are one. */
  readString(what: string): ScalarConstant {
    if (!isQuote(this.next())) this.expected(what);
    const start = this.pos;
    let text = '';
    let end: number;
    do {
      text += readQuoted(this);
      end = this.pos;
    } while (isQuote(this.next()));
    return { kind: 'string', text, start, end };
  }

  /** Steps over white space, and returns how many lines it ended. */
  private skipBlank(): number {
    const { text } = this;
    let lines = 0;
    let at = this.pos;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === Char.Space) continue;
      if (code === Char.LineFeed) lines++;
      else if (!isSpace(code)) break;
      else if (code > Char.Space) this.noteOddSpace(at);
    }
    this.pos = at;
    return lines;
  }

  private noteOddSpace(at: number): void {
    if (this.sawOddSpace) return;
    this.sawOddSpace = true;
    this.context.warning('no-break and other Unicode spaces were read as plain ones; the compilers refuse them', at);
  }

  private skipComment(): boolean {
    if (this.peek() !== Char.Slash) return false;
    const start = this.pos;
    if (this.peek(1) === Char.Slash) this.skipToLineEnd();
    else if (this.takeText('/*')) this.readUntil('*/', 'comment', start);
    return this.pos > start;
  }
}
