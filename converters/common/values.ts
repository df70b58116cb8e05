import { Numeral, recordOf, type Value, type ValueRecord } from 'chainbook/plugin';

export type ScalarValue = Exclude<Value, Value[] | ValueRecord>;

export function isScalar(value: Value): value is ScalarValue {
  return value === null || typeof value !== 'object' || value instanceof Numeral;
}

/** A record of the members that are not undefined. The keys have to be the program's own, never the user's. */
export function recordOfDefined(members: Record<string, Value | undefined>): Value {
  return recordOf(Object.entries(members).filter((entry): entry is [string, Value] => entry[1] !== undefined));
}
