import { Char, type Span } from 'chainbook/plugin';
import type { NumberRange, TypeDeclaration } from '../ast.ts';
import { integerOf } from '../constants.ts';
import { warnOfProtoc } from '../protoc.ts';
import type { StatementReader } from './statements.ts';
import { isQuote, type ProtoTokens } from './tokens.ts';

/** A whole number with its sign. Whether it is in range is for the checker to say. */
export function readInteger(tokens: ProtoTokens, what: string): { number: number; at: Span } {
  tokens.next();
  const start = tokens.pos;
  const isNegative = tokens.take(Char.Minus);
  const { kind, text, end } = tokens.readNumber(what);
  if (kind !== 'integer') tokens.fail(`expected ${what}, but ${text} is not a whole number`, start, end);
  const size = text.length < 10 && text[0] !== '0' ? Number(text) : Number(integerOf(text));
  return { number: isNegative ? 0 - size : size, at: { start, end } };
}

/** `1, 5 to 9, 100 to max` */
export function readRanges(tokens: ProtoTokens, what: string): NumberRange[] {
  const ranges: NumberRange[] = [];
  do {
    const { number: from, at } = readInteger(tokens, what);
    let to = from;
    if (tokens.takeKeyword('to')) {
      to = tokens.takeKeyword('max') ? Infinity : readInteger(tokens, 'a number or "max" after "to"').number;
      at.end = tokens.pos;
    }
    ranges.push({ from, to, at });
  } while (tokens.takeMark(Char.Comma));
  return ranges;
}

/** What follows the word `reserved`: numbers or names, but not both. */
export function readReserved(reader: StatementReader, owner: TypeDeclaration): void {
  if (reader.next() === Char.Semicolon) warnOfProtoc(reader.context, 'a "reserved" with nothing after it', reader.pos);
  else if (reader.seesNumber() || reader.peek() === Char.Minus) {
    for (const range of readRanges(reader, 'a number (names need a "reserved" of their own)'))
      owner.reserved.push(range);
  } else {
    const what = 'a name to reserve (numbers need a "reserved" of their own)';
    do {
      const isQuoted = isQuote(reader.next());
      const { text, start, end } = isQuoted ? reader.readString(what) : reader.readName(what);
      owner.reservedNames.push({ text, start, end, isQuoted });
    } while (reader.takeMark(Char.Comma));
  }
  reader.endStatement('what is reserved');
}
