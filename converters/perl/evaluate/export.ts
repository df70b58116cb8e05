import {
  type Context,
  describePath,
  type Expansion,
  InputError,
  limitMessage,
  limits,
  type Span,
  type Value,
  ValueRecord,
} from 'chainbook/plugin';
import type { RecordMaker } from '../records.ts';
import {
  type Container,
  type Datum,
  isTrue,
  PerlArray,
  PerlHash,
  ScalarReference,
  settle,
  textOf,
  Unknown,
} from './data.ts';

const BOOLEAN_CLASS = /(?:^|::)_?bool(?:ean)?(?:base)?$/i;

type Reference = Container | ScalarReference;

/** Turns what the evaluator made into Values. */
export class Exporter {
  private readonly finished = new Map<Reference, Value>();
  /** The references being followed, each with the length that the path had there. */
  private readonly open = new Map<Reference, number>();
  private path: (string | number)[] = [];
  private at: Span = { start: 0, end: 0 };

  constructor(
    private readonly records: RecordMaker,
    private readonly expansion: Expansion,
    private readonly context: Context,
  ) {}

  /** A top-level value, which was defined `at`. */
  export(datum: Datum, key: string | undefined, at: Span): Value {
    this.path = key === undefined ? [] : [key];
    this.at = at;
    return this.value(datum);
  }

  private value(given: Datum): Value {
    const datum = settle(given);
    if (datum instanceof Unknown) {
      this.context.warning(`${datum.what} became null`, datum.at);
      return null;
    }
    const at = given instanceof Unknown ? given.at : this.at;
    if (!(datum instanceof PerlHash || datum instanceof PerlArray || datum instanceof ScalarReference)) {
      return datum === given ? datum : this.expansion.reuse(datum, at);
    }
    const earlier = this.finished.get(datum);
    if (earlier !== undefined) return this.expansion.reuse(earlier, at);
    this.enter(datum, at);
    const value = this.follow(datum);
    this.open.delete(datum);
    this.finished.set(datum, value);
    return value;
  }

  private enter(reference: Reference, at: Span): void {
    const { open, path } = this;
    const depth = open.get(reference);
    if (depth !== undefined) {
      const cycle = `${describePath(path)} refers back to ${describePath(path.slice(0, depth))}`;
      throw new InputError(
        `${cycle}, which holds it; such a cycle cannot be written out, so remove that reference`,
        at,
      );
    }
    if (open.size >= limits.depth) throw new InputError(limitMessage('depth'), at);
    open.set(reference, path.length);
  }

  private follow(reference: Reference): Value {
    if (reference instanceof ScalarReference) return this.referent(reference);
    if (reference instanceof PerlArray)
      return Array.from(reference.items, (item, index) => this.part(index, item ?? null));
    const { index, firstKeys, firstValues, className } = reference;
    if (!index)
      return new ValueRecord(
        firstKeys,
        firstKeys.map((key, at) => this.part(key, firstValues[at])),
        className,
      );
    const pairs: Value[] = [];
    for (const [key, datum] of index) pairs.push(key, this.part(key, datum));
    return this.records.make(pairs, className);
  }

  private part(key: string | number, datum: Datum): Value {
    this.path.push(key);
    const value = this.value(datum);
    this.path.pop();
    return value;
  }

  /** As in JSON::PP, `\1` and `\0` are the booleans. */
  private referent({ slot, className }: ScalarReference): Value {
    const datum = slot.get() ?? null;
    const text = textOf(datum);
    const isBoolean = className ? BOOLEAN_CLASS.test(className) && text !== undefined : text === '1' || text === '0';
    if (isBoolean || typeof datum === 'boolean') return isTrue(datum);
    if (!className) this.context.info('references to scalars were replaced by what they refer to', this.at);
    const value = this.value(datum);
    return text === undefined ? value : this.expansion.reuse(value, this.at);
  }
}
