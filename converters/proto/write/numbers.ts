import { InputError } from 'chainbook/plugin';
import { INTERNAL_NUMBERS, type Interval, only } from '../ranges.ts';
import type { DraftType } from './draft.ts';

export function nthFieldNumber(count: number): number {
  const { from, to } = INTERNAL_NUMBERS;
  return count < from ? count : count + to - from + 1;
}

/** Sorted, and joined where they overlap or where three or more numbers follow each other. */
export function joinRanges(ranges: readonly Interval[]): Interval[] {
  const joined: Interval[] = [];
  for (const { from, to } of ranges.toSorted((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from <= last.to + 1) last.to = Math.max(last.to, to);
    else joined.push({ from, to });
  }
  return joined.flatMap((range) => (range.to === range.from + 1 ? [only(range.from), only(range.to)] : range));
}

/** Hands out the numbers up to `largest` that are not taken: first those past `highest`, and then any gaps below it. */
export function* freeNumbers(
  type: DraftType,
  taken: readonly Interval[],
  highest: number,
  largest: number,
): Generator<number, never> {
  const internal = type.kind === 'message' ? [INTERNAL_NUMBERS] : [];
  const blocked = joinRanges([...taken, ...internal, { from: largest + 1, to: Infinity }]);
  for (const [first, end] of [
    [highest + 1, largest + 1],
    [1, highest],
  ]) {
    let number = first;
    for (const { from, to } of blocked) {
      while (number < Math.min(from, end)) yield number++;
      number = Math.max(number, to + 1);
    }
  }
  throw new InputError(`the previous version of ${type.name} leaves no number free; reserve fewer`, type.at);
}
