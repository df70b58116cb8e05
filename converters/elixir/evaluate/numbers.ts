import {
  floatValue,
  InputError,
  integerValue,
  limitMessage,
  limits,
  Numeral,
  parseDecimal,
  type Span,
} from 'chainbook/plugin';
import { Formatted, type Term, Unknown } from '../terms.ts';
import type { Session } from './session.ts';

type NumberTerm = number | Numeral;

const ON_INTEGERS = new Map<string, (a: bigint, b: bigint) => bigint | undefined>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['**', (a, b) => (b < 0n ? undefined : a ** b)],
  ['div', (a, b) => (b === 0n ? undefined : a / b)],
  ['rem', (a, b) => (b === 0n ? undefined : a % b)],
]);

const ON_FLOATS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['**', (a, b) => a ** b],
]);

export function isInteger(term: Term): term is NumberTerm {
  return typeof term === 'number' || (term instanceof Numeral && term.isInteger);
}

/** Undefined where Elixir would raise. */
export function calculate(operator: string, left: NumberTerm, right: NumberTerm, at: Span): NumberTerm | undefined {
  const [a, b] = [String(left), String(right)];
  if (isInteger(left) && isInteger(right)) {
    const growth = operator === '**' ? Math.log10(Math.abs(Number(a)) || 1) * Number(b) : 0;
    if (a.length + b.length > limits.computedDigits || growth > limits.computedDigits) {
      throw new InputError(limitMessage('computedDigits'), at);
    }
    const integer = ON_INTEGERS.get(operator)?.(BigInt(a), BigInt(b));
    if (integer !== undefined) return integerValue(integer);
  }
  const float = ON_FLOATS.get(operator)?.(Number(a), Number(b));
  return float !== undefined && Number.isFinite(float) ? floatValue(float) : undefined;
}

/** `first..last//step`. Without a step, it counts up or down by one. */
export function range(first: Term, last: Term, step: Term | undefined, session: Session, at: Span): Term | undefined {
  if (!isInteger(first) || !isInteger(last)) return undefined;
  const distance = calculate('-', last, first, at);
  const stride = step ?? (Number(distance) < 0 ? -1 : 1);
  if (!isInteger(stride) || stride === 0) return undefined;
  const length = Math.max(0, Math.floor(Number(distance) / Number(stride)) + 1);
  session.spend(length * String(last).length, at);
  if (typeof first === 'number' && typeof distance === 'number' && typeof last === 'number') {
    return Array.from({ length }, (_, index) => first + index * Number(stride));
  }
  return Array.from({ length }, (_, index) =>
    integerValue(BigInt(String(first)) + BigInt(index) * BigInt(String(stride))),
  );
}

export function decimal(text: string, session: Session, at: Span): Term | undefined {
  if (/^[+-]?(?:nan|inf(?:inity)?)$/i.test(text)) return new Unknown(`the decimal ${text} is not a finite number`, at);
  const number = parseDecimal(text);
  if (number === undefined) return undefined;
  return new Formatted(session.options.decimals === 'string' ? String(number) : number, String(number));
}
