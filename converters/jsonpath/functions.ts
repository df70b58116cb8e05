import { type Value, ValueRecord } from 'chainbook/plugin';
import type { Patterns } from './patterns.ts';

/** https://www.rfc-editor.org/rfc/rfc9535#section-2.4 */
export interface PathFunction {
  arity: number;
  /** Whether it is given an array of all that a query matches, in place of one value. */
  takesMatches?: boolean;
  /** Whether it stands as a test by itself, in place of giving a value to compare. */
  isTest?: boolean;
  /** Undefined is the RFC's "Nothing". */
  run(args: (Value | undefined)[], patterns: Patterns): Value | undefined;
}

export const FUNCTIONS = new Map<string, PathFunction>([
  ['length', { arity: 1, run: ([value]) => lengthOf(value) }],
  ['count', { arity: 1, takesMatches: true, run: ([matches]) => lengthOf(matches) }],
  ['match', { arity: 2, isTest: true, run: ([text, pattern], patterns) => patterns.test(text, pattern, true) }],
  ['search', { arity: 2, isTest: true, run: ([text, pattern], patterns) => patterns.test(text, pattern, false) }],
  [
    'value',
    { arity: 1, takesMatches: true, run: ([all]) => (Array.isArray(all) && all.length === 1 ? all[0] : undefined) },
  ],
]);

function lengthOf(value: Value | undefined): number | undefined {
  if (typeof value === 'string') return [...value].length;
  if (Array.isArray(value)) return value.length;
  return value instanceof ValueRecord ? value.keys.length : undefined;
}
