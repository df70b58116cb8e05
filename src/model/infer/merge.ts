import { MOST_ENUM_VALUES, type Observed, type ObservedRecord } from './observe.ts';

export type RecordPair = [into: ObservedRecord, from: ObservedRecord];

/** Adds what was seen in one place to another. */
export function mergePlaces(into: Observed, from: Observed): void {
  const pairs: RecordPair[] = [];
  absorb(into, from, pairs);
  mergeRecords(pairs);
}

/**
 * Makes each pair one record, and so too the records under their common keys. One may contain the other. Gives up half
 * done, and returns false, if a map meets a record with fields.
 */
export function mergeRecords(pairs: RecordPair[]): boolean {
  for (const pair of pairs) {
    const [into, from] = pair.map((record) => record.resolved());
    if (into === from) continue;
    from.mergedInto = into;
    into.count += from.count;
    for (const [key, field] of from.fields) {
      const own = into.fields.get(key);
      if (own) absorb(own, field, pairs);
      else into.fields.set(key, field);
    }
    if (into.mapValues && from.mapValues) absorb(into.mapValues, from.mapValues, pairs);
    into.mapValues ??= from.mapValues;
    if (into.mapValues && into.fields.size > 0) return false;
  }
  return true;
}

function absorb(into: Observed, from: Observed, pairs: RecordPair[]): void {
  into.count += from.count;
  into.stringCount += from.stringCount;
  into.seen |= from.seen;
  const strings = into.strings && from.strings && new Set([...into.strings, ...from.strings]);
  into.strings = strings && strings.size <= MOST_ENUM_VALUES ? strings : undefined;
  if (into.items && from.items) absorb(into.items, from.items, pairs);
  into.items ??= from.items;
  if (into.record && from.record) pairs.push([into.record, from.record]);
  into.record ??= from.record;
}
