import { Char, isDigit, isWordPart, type Numeral, type Scanner } from 'chainbook/plugin';

/** A number that is spelled as in JSON, as nearly all are. For `0x1F`, `007`, `1_000` or `1.` it does not move. */
export function readPlainNumber(scanner: Scanner): number | Numeral | undefined {
  if (scanner.peek() === Char.Zero && isDigit(scanner.peek(1))) return undefined;
  const start = scanner.pos;
  const number = scanner.readDecimal();
  const after = scanner.peek();
  if (after !== Char.Dot && !isWordPart(after)) return number;
  scanner.pos = start;
  return undefined;
}
