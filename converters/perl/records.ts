import { type KnownKeys, RecordBuilder, type Value, type ValueRecord } from 'chainbook/plugin';

const FIRST_SURROGATE = 0xd800;

/** Makes the records of one input, with their keys sorted or as they came. */
export class RecordMaker {
  private readonly known: KnownKeys = new Map();

  constructor(private readonly sortKeys: boolean) {}

  /** `pairs` has keys and values in turn, and may be reordered. Of two equal keys, the later value stands. */
  make(pairs: Value[], name?: string): ValueRecord {
    const record = new RecordBuilder(this.known);
    if (!this.sortKeys || isSorted(pairs)) {
      for (let at = 0; at < pairs.length; at += 2) record.set(pairs[at] as string, pairs[at + 1]);
    } else {
      for (const at of sortedPlaces(pairs)) record.set(pairs[at] as string, pairs[at + 1]);
    }
    return record.build(name);
  }
}

/** Perl's `cmp`, which goes by code point. JavaScript's `<` puts emoji before U+E000 to U+FFFF. */
export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const left = a.charCodeAt(at);
    const right = b.charCodeAt(at);
    if (left === right) continue;
    return left < FIRST_SURROGATE ? left - right : (a.codePointAt(at) ?? 0) - (b.codePointAt(at) ?? 0);
  }
  return a.length - b.length;
}

function isSorted(pairs: Value[]): boolean {
  for (let at = 2; at < pairs.length; at += 2) {
    if (compareText(pairs[at - 2] as string, pairs[at] as string) > 0) return false;
  }
  return true;
}

function sortedPlaces(pairs: Value[]): number[] {
  const places: number[] = [];
  for (let at = 0; at < pairs.length; at += 2) places.push(at);
  return places.sort((a, b) => compareText(pairs[a] as string, pairs[b] as string));
}
