import { type KnownKeys, RecordBuilder, type Value, type ValueRecord } from 'chainbook/plugin';
import { compareText } from '../common/compare-text.ts';

/** Up to this many keys, inserting each in its place is quicker than the engine's sort. */
const FEW_KEYS = 24;

/** Makes the records of one input, with their keys sorted or as they came. */
export class RecordMaker {
  private readonly known: KnownKeys = new Map();

  constructor(private readonly sortKeys: boolean) {}

  /** `pairs` has keys and values in turn. Of two equal keys, the later value stands. */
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

function isSorted(pairs: Value[]): boolean {
  for (let at = 2; at < pairs.length; at += 2) {
    if (compareText(pairs[at - 2] as string, pairs[at] as string) > 0) return false;
  }
  return true;
}

function sortedPlaces(pairs: Value[]): number[] {
  const isFew = pairs.length <= 2 * FEW_KEYS;
  const places: number[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    let to = places.length;
    for (; isFew && to > 0 && compareText(pairs[places[to - 1]] as string, pairs[at] as string) > 0; to--) {
      places[to] = places[to - 1];
    }
    places[to] = at;
  }
  return isFew ? places : places.sort((a, b) => compareText(pairs[a] as string, pairs[b] as string));
}
