import { mergePlaces } from './merge.ts';
import type { Observed, ObservedRecord } from './observe.ts';
import { classifyString, Seen } from './scalars.ts';

const ID_OR_PERIOD =
  /^(?:-?\d+(?:\.\d+)*|\d{4}-(?:\d\d|Q[1-4]|W\d\d)|\d{4}[-/]\d\d[-/]\d\d[ \d:.]*|(?:0x)?[\da-f]{16,})$/i;
const PREFIXED_ID = /^([a-z]+[-_:]?)[a-z]*\d[a-z\d]*$/i;

/** Marks the objects whose keys are ids or dates as maps. `exempt` stays a record whatever its keys. */
export function findMaps(place: Observed, exempt?: ObservedRecord): void {
  if (place.items) findMaps(place.items, exempt);
  const { record } = place;
  if (!record) return;
  if (record !== exempt && record.fields.size > 0 && hasDataKeys(record)) {
    const [values, ...others] = record.fields.values();
    for (const other of others) mergePlaces(values, other);
    record.fields.clear();
    record.mapValues = values;
    findMaps(values);
  }
  for (const field of record.fields.values()) findMaps(field);
}

function hasDataKeys({ fields }: ObservedRecord): boolean {
  const keys = [...fields.keys()];
  if (keys.every((key) => ID_OR_PERIOD.test(key) || classifyString(key) !== Seen.Text)) return true;
  // `user_1`, `user_2` with an object each are ids, but `line1`, `line2` of an address are fields.
  const prefix = /^[a-z]+[-_:]/i.exec(keys[0])?.[0] ?? /^[a-z]+(?=\d+$)/i.exec(keys[0])?.[0];
  if (!prefix || keys.length < 3 || !keys.every((key) => key.startsWith(prefix) && PREFIXED_ID.test(key))) return false;
  const firstKeys = [...fields.values()].map((field) => field.record?.fields.keys().next().value);
  return firstKeys.every((key) => key !== undefined && key === firstKeys[0]);
}
