import {
  Char,
  InputError,
  integerValue,
  isDigit,
  isWordPart,
  limitMessage,
  limits,
  type Numeral,
  type Place,
  type Scanner,
} from 'chainbook/plugin';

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

/** The Value of `0x…`, `0o…` or `0b…`. */
export function radixInteger(digits: string, at: Place): number | Numeral {
  if (digits.length > limits.computedDigits) throw new InputError(limitMessage('computedDigits'), at);
  return integerValue(BigInt(digits));
}

/** Whether a double gives a number's digits back, in whatever spelling. */
export function fitsDouble(number: string): boolean {
  const float = Number(number);
  return Number.isFinite(float) && significantDigits(String(float)) === significantDigits(number);
}

/** A number's digits without its point, exponent and outer zeros. */
export function significantDigits(number: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ''))?.[0] ?? '';
}
