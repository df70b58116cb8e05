import { type Value, ValueRecord } from './value.ts';

const NO_KEYS: readonly string[] = [];

/** Up to this many keys, searching them is quicker than indexing them. */
const FEW_KEYS = 12;

/** The key lists that a reader has met, by their first key. One serves a whole input. */
export type KnownKeys = Map<string, readonly string[]>;

/** Builds a record key by key. While the keys follow those of an earlier record, it shares that record's list. */
export class RecordBuilder {
  private readonly values: Value[] = [];
  private shared = NO_KEYS;
  private own: string[] | undefined = undefined;
  private positions: Map<string, number> | undefined = undefined;

  constructor(private readonly known: KnownKeys) {}

  /** Returns false if the key was there already; the value then replaces the earlier one. */
  set(key: string, value: Value): boolean {
    const { values } = this;
    if (this.own === undefined) {
      if (values.length === 0) this.shared = this.known.get(key) ?? NO_KEYS;
      if (values.length < this.shared.length && this.shared[values.length] === key) {
        values.push(value);
        return true;
      }
      this.own = this.shared.slice(0, values.length);
    }
    if (values.length > FEW_KEYS) this.positions ??= new Map(this.own.map((own, index) => [own, index]));
    const earlier = this.positions ? (this.positions.get(key) ?? -1) : this.own.indexOf(key);
    if (earlier >= 0) {
      values[earlier] = value;
      return false;
    }
    this.positions?.set(key, values.length);
    this.own.push(key);
    values.push(value);
    return true;
  }

  build(name?: string): ValueRecord {
    const { values, shared, own } = this;
    if (own) this.known.set(own[0], own);
    const keys = own ?? (values.length === shared.length ? shared : shared.slice(0, values.length));
    // An array that grew by `push` has spare room, which would be most of a small record's memory.
    return new ValueRecord(keys, values.slice(), name);
  }
}
