import { isNumber, type Numeral, type Value, ValueRecord } from 'chainbook/plugin';
import { compareText } from '../common/compare-text.ts';
import type { Comparison } from './ast.ts';

/** Undefined is the RFC's "Nothing", which equals only itself. */
type Side = Value | undefined;

/** https://www.rfc-editor.org/rfc/rfc9535#section-2.3.5.2.2 */
export const COMPARISONS: Record<Comparison, (a: Side, b: Side) => boolean> = {
  '==': isEqual,
  '!=': (a, b) => !isEqual(a, b),
  '<': isLess,
  '>': (a, b) => isLess(b, a),
  '<=': (a, b) => isLess(a, b) || isEqual(a, b),
  '>=': (a, b) => isLess(b, a) || isEqual(a, b),
};

function isEqual(a: Side, b: Side): boolean {
  if (a === b) return true;
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) === 0;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  }
  if (!(a instanceof ValueRecord && b instanceof ValueRecord) || a.keys.length !== b.keys.length) return false;
  const others = new Map(b.entries());
  return a.keys.every((key, index) => isEqual(a.values[index], others.get(key)));
}

function isLess(a: Side, b: Side): boolean {
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) < 0;
  return typeof a === 'string' && typeof b === 'string' && compareText(a, b) < 0;
}

/** Doubles settle most pairs. Where two numbers round to the same one, their digits decide. */
function compareNumbers(a: number | Numeral, b: number | Numeral): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [left, right] = [a.toString(), b.toString()];
  if (Number(left) !== Number(right)) return Number(left) - Number(right);
  const [x, y] = [scientific(left), scientific(right)];
  if (x.sign !== y.sign || x.sign === 0) return x.sign - y.sign;
  return x.sign * (x.power - y.power || compareText(x.digits, y.digits));
}

/** A number as sign × 0.digits × 10^power, with no zero at either end of the digits. */
function scientific(text: string): { sign: number; digits: string; power: number } {
  const [mantissa, exponent = '0'] = text.replace(/^-/, '').split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const significant = /[1-9](?:\d*[1-9])?/.exec(whole + fraction);
  if (!significant) return { sign: 0, digits: '', power: 0 };
  const power = Number(exponent) + whole.length - significant.index;
  return { sign: text.startsWith('-') ? -1 : 1, digits: significant[0], power };
}
