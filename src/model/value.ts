/**
 * Data, as every reader gives it and every writer takes it.
 *
 * A JavaScript `number` is always a safe integer. Any other number is a `Numeral`, so no digit is lost. Values are
 * never changed once built, so one may stand in several places.
 */
export type Value = null | boolean | string | number | Numeral | Value[] | ValueRecord;

/** A number kept as its digits, in JSON's spelling: `4.0`, `1e400`, `9007199254740993`. */
export class Numeral {
  constructor(readonly text: string) {}

  /** By spelling: `4.0` and `1e3` are not. */
  get isInteger(): boolean {
    return !/[.eE]/.test(this.text);
  }

  toString(): string {
    return this.text;
  }
}

/**
 * Distinct keys in order, with a value each. Records with the same keys, such as a table's rows, share one `keys`
 * array. That halves their memory, and lets writers and inference do their work on keys once.
 */
export class ValueRecord {
  constructor(
    readonly keys: readonly string[],
    readonly values: readonly Value[],
    /** The class or struct that it was an instance of. */
    readonly name?: string,
  ) {}

  /** Searches the keys one by one. To look up many in a large record, make a Map of `entries()`. */
  get(key: string): Value | undefined {
    const index = this.keys.indexOf(key);
    return index < 0 ? undefined : this.values[index];
  }

  entries(): [key: string, value: Value][] {
    return this.keys.map((key, index) => [key, this.values[index]]);
  }
}

/** An array that was a tuple. Writers that have no tuples see a plain array. */
export class Tuple extends Array<Value> {}

export function tupleOf(items: Iterable<Value>): Tuple {
  const tuple = new Tuple();
  for (const item of items) tuple.push(item);
  return tuple;
}

/** Of two equal keys, the later value stands in the earlier place. */
export function recordOf(entries: Iterable<readonly [string, Value]>, name?: string): ValueRecord {
  const distinct = new Map(entries);
  return new ValueRecord([...distinct.keys()], [...distinct.values()], name);
}

export function isNumber(value: unknown): value is number | Numeral {
  return typeof value === 'number' || value instanceof Numeral;
}

/** A path as people read it: `orders[3].total`, `headers["Content-Type"]`. */
export function describePath(path: readonly (string | number)[]): string {
  const parts = path.map((key) => (/^[\p{L}_]\w*$/u.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`));
  return parts.join('').replace(/^\./, '') || 'the top level';
}
