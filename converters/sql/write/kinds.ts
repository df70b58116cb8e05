import { isNumber, type Numeral, type Value } from 'chainbook/plugin';
import { toIsoDate } from '../../common/dates.ts';
import { fitsDouble } from '../../common/numbers.ts';

// Every database holds these years, and fractions of up to six digits.
const DATE = /^[1-9]\d{3}-\d\d-\d\d$/;
const DATE_TIME = /^[1-9]\d{3}-\d\d-\d\dT\d\d:\d\d:[0-5]\d(?:\.\d{1,6})?(Z|\+00:00)?$/;
const DIGITS = /^-?(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

/** What all values of a column are. `json` is for nested values, and for a mixture. */
export type Kind = 'boolean' | 'int32' | 'int64' | 'decimal' | 'double' | 'date' | 'datetime' | 'utc' | 'text' | 'json';

export interface Profile {
  kind: Kind;
  /** For numbers: the most digits before and after the point, and whether a double keeps them all. */
  whole: number;
  scale: number;
  fitsDouble: boolean;
  /** For text: the most UTF-16 code units. */
  length: number;
  hasFractionalSeconds: boolean;
  hasScalars: boolean;
}

export function profileOf(values: readonly Value[]): Profile {
  const hasScalars = values.some((value) => typeof value !== 'object' || isNumber(value));
  const blank = { whole: 1, scale: 0, fitsDouble: true, length: 0, hasFractionalSeconds: false, hasScalars };
  if (values.every((value) => typeof value === 'string')) return { ...blank, ...textProfile(values) };
  if (values.every(isNumber)) return { ...blank, ...numberProfile(values) };
  return { ...blank, kind: values.every((value) => typeof value === 'boolean') ? 'boolean' : 'json' };
}

function textProfile(texts: readonly string[]): Pick<Profile, 'kind' | 'length' | 'hasFractionalSeconds'> {
  const first = texts.length > 0 ? textKind(texts[0]) : 'text';
  const kind = first !== 'text' && texts.every((text) => textKind(text) === first) ? first : 'text';
  const length = texts.reduce((longest, text) => Math.max(longest, text.length), 0);
  return { kind, length, hasFractionalSeconds: kind !== 'text' && texts.some((text) => text.includes('.')) };
}

function textKind(text: string): Kind {
  const time = DATE_TIME.exec(text);
  if ((!time && !DATE.test(text)) || toIsoDate(text) !== text) return 'text';
  return !time ? 'date' : time[1] ? 'utc' : 'datetime';
}

function numberProfile(
  numbers: readonly (number | Numeral)[],
): Pick<Profile, 'kind' | 'whole' | 'scale' | 'fitsDouble'> {
  let [whole, scale, areDoubles, hasExponent] = [1, 0, true, false];
  for (const number of numbers) {
    const text = String(number);
    const [, before = '', after = '', exponent] = DIGITS.exec(text) ?? [];
    whole = Math.max(whole, before.length + Number(exponent ?? 0));
    scale = Math.max(scale, after.length - Number(exponent ?? 0));
    hasExponent ||= exponent !== undefined;
    areDoubles &&= typeof number === 'number' || fitsDouble(text);
  }
  const fits = (bits: number): boolean =>
    numbers.every((number) => BigInt.asIntN(bits, BigInt(String(number))) === BigInt(String(number)));
  const isWhole = scale === 0 && !hasExponent && whole <= 19;
  const kind =
    isWhole && (whole <= 9 || fits(32))
      ? 'int32'
      : isWhole && fits(64)
        ? 'int64'
        : hasExponent && areDoubles
          ? 'double'
          : 'decimal';
  return { kind, whole, scale, fitsDouble: areDoubles };
}
