import { mergePlaces } from './merge.ts';
import type { Observed, ObservedRecord } from './observe.ts';
import { classifyString, Seen } from './scalars.ts';

const ID_OR_PERIOD =
  /^(?:-?\d+(?:\.\d+)*|\d{4}-(?:\d\d|Q[1-4]|W\d\d)|\d{4}[-/]\d\d[-/]\d\d[ \d:.]*|(?:0x)?[\da-f]{16,})$/i;
const ADDRESS = /^(?:[^\s@]+@[^\s@.]+\.[^\s@]+|https?:\/\/\S+)$/;
/** A generated token, in which digits turn up in several places. */
const TOKEN = /^(?=[\w-]{15,64}$)(?!.*[a-z]{6})(?:\D*\d+(?!\d)){3}/;
const PREFIXED_ID = /^([a-z]+[-_:]?)[a-z]*\d[a-z\d]*$/i;

/** This many objects with the very same keys are a collection, whatever they are called. */
const MANY_ENTRIES = 20;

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
  if (keys.every(isDataKey) || (keys.length >= MANY_ENTRIES && areUniform([...fields.values()]))) return true;
  // `user_1`, `user_2` with an object each are ids, but `line1`, `line2` of an address are fields.
  const prefix = /^[a-z]+[-_:]/i.exec(keys[0])?.[0] ?? /^[a-z]+(?=\d+$)/i.exec(keys[0])?.[0];
  if (!prefix || keys.length < 3 || !keys.every((key) => key.startsWith(prefix) && PREFIXED_ID.test(key))) return false;
  const firstKeys = [...fields.values()].map((field) => field.record?.fields.keys().next().value);
  return firstKeys.every((key) => key !== undefined && key === firstKeys[0]);
}

function isDataKey(key: string): boolean {
  return ID_OR_PERIOD.test(key) || ADDRESS.test(key) || TOKEN.test(key) || classifyString(key) !== Seen.Text;
}

function areUniform(places: Observed[]): boolean {
  const keys = [...(places[0].record?.fields.keys() ?? [])];
  const isAlike = ({ seen, items, record }: Observed): boolean =>
    !seen && !items && record?.fields.size === keys.length && keys.every((key) => record.fields.has(key));
  return keys.length > 1 && places.every(isAlike);
}
