/** Character codes, which readers compare because that is quicker than comparing strings. */
export enum Char {
  End = -1,
  Tab = 9,
  LineFeed = 10,
  CarriageReturn = 13,
  Space = 32,
  Exclamation = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  SingleQuote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  Backtick = 96,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  Tilde = 126,
}

const UNICODE_SPACE = /[\s\u200b\u2060]/;
const UNICODE_LETTER = /[\p{L}\p{M}\p{Nl}\p{Cs}]/u;

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

/** Line ends included, and the no-break and zero-width spaces that web pages leave in copied text. */
export function isSpace(code: number): boolean {
  if (code <= Char.Space) return code === Char.Space || (code >= Char.Tab && code <= Char.CarriageReturn);
  return code >= 0xa0 && UNICODE_SPACE.test(String.fromCharCode(code));
}

export function isLineEnd(code: number): boolean {
  return code === Char.LineFeed || code === Char.CarriageReturn;
}

/** A letter of any script, or an underscore. */
export function isWordStart(code: number): boolean {
  if (code >= 0x80) return UNICODE_LETTER.test(String.fromCharCode(code));
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || code === Char.Underscore;
}

export function isWordPart(code: number): boolean {
  return isWordStart(code) || isDigit(code);
}
