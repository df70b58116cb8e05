import { Numeral } from './value.ts';

const PLAIN_FRACTION = /^-?(?:0|[1-9]\d*)\.\d+$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(\.\d*)?([eE][+-]?\d+)?$/;

/**
 * The Value of decimal text, or undefined if it is no number. Spellings that JSON lacks are mended, and no digit that
 * counts changes: `+.5` is `0.5`, `007` is `7`, `1.` is `1.0`.
 */
export function parseDecimal(text: string): number | Numeral | undefined {
  if (PLAIN_FRACTION.test(text)) return new Numeral(text);
  const parts = DECIMAL.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = '', exponent = ''] = parts;
  const spelling =
    (sign === '-' ? '-' : '') + (whole.replace(/^0+/, '') || '0') + (fraction === '.' ? '.0' : fraction) + exponent;
  const number = Number(spelling);
  return Number.isSafeInteger(number) && String(number) === spelling ? number : new Numeral(spelling);
}

export function integerValue(integer: bigint): number | Numeral {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : new Numeral(integer.toString());
}

/** A computed, finite double in its shortest spelling. It stays a float: 4 is `4.0`. */
export function floatValue(float: number): Numeral {
  const text = Object.is(float, -0) ? '-0' : String(float);
  return new Numeral(/[.e]/.test(text) ? text : `${text}.0`);
}

export function negate(number: number | Numeral): number | Numeral {
  if (typeof number === 'number') return 0 - number;
  return new Numeral(number.text.startsWith('-') ? number.text.slice(1) : `-${number.text}`);
}
