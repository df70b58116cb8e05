import { type KnownKeys, RecordBuilder, type Value, type ValueRecord } from 'chainbook/plugin';

/** A table that later lines may still add to. */
export class Table {
  readonly members = new Map<string, Member>();

  /** What made it decides what may add to it. A table is `implied` by a header that names one inside it. */
  constructor(public origin: 'header' | 'implied' | 'dotted key') {}

  build(known: KnownKeys): ValueRecord {
    const record = new RecordBuilder(known);
    for (const [key, member] of this.members) {
      record.set(key, member instanceof Table || member instanceof TableArray ? member.build(known) : member);
    }
    return record.build();
  }
}

/** The tables of one `[[header]]`. Only the last is open, so the others are kept as Values, which take less memory. */
export class TableArray {
  last = new Table('header');
  private readonly closed: Value[] = [];

  add(known: KnownKeys): void {
    this.closed.push(this.last.build(known));
    this.last = new Table('header');
  }

  build(known: KnownKeys): Value[] {
    return [...this.closed, this.last.build(known)];
  }
}

export type Member = Value | Table | TableArray;
