import type { Span, ValueRecord } from 'chainbook/plugin';
import { type ColumnType, UNDECLARED } from './values/types.ts';

export interface QualifiedName {
  name: string;
  schema?: string;
  database?: string;
  at: Span;
}

export interface Column {
  name: string;
  type: ColumnType;
  at: Span;
  notNull?: boolean;
  isPrimaryKey?: boolean;
  isForeignKey?: boolean;
  /** The database fills it in, so an INSERT that names no columns may leave it out. */
  isGenerated?: boolean;
  /** Where the expression after DEFAULT starts. It is read only if a row asks for it. */
  defaultAt?: number;
  description?: string;
}

export class Table {
  readonly rows: ValueRecord[] = [];
  /** In declared order, followed by any that only rows name. */
  readonly columns = new Set<Column>();
  /** The key lists of its rows, so that statements with the same columns share one. */
  readonly keyLists = new Map<string, readonly string[]>();
  /** Stand-ins for the columns of a table that is not declared, as many as its first row had. */
  numberedColumns?: Column[];
  isDeclared = false;
  droppedAt?: Span;
  partitionOf?: Table;
  description?: string;
  private readonly byName = new Map<string, Column>();
  private readonly byFoldedName = new Map<string, Column>();

  constructor(public id: QualifiedName) {}

  /** Of names that differ only in case, the exact one wins. */
  column(name: string): Column | undefined {
    return this.byName.get(name) ?? this.byFoldedName.get(name.toLowerCase());
  }

  /** Adds a column, or declares anew the one of just this name. */
  add(column: Column): Column {
    const earlier = this.byName.get(column.name);
    if (earlier) return Object.assign(earlier, column);
    this.columns.add(column);
    this.index(column);
    return column;
  }

  addUndeclared(name: string, at: Span): Column {
    return this.byName.get(name) ?? this.add({ name, type: UNDECLARED, at });
  }

  remove(column: Column): void {
    this.columns.delete(column);
    this.byName.delete(column.name);
    this.byFoldedName.delete(column.name.toLowerCase());
  }

  rename(column: Column, name: string): void {
    this.byName.delete(column.name);
    this.byFoldedName.delete(column.name.toLowerCase());
    column.name = name;
    this.index(column);
  }

  private index(column: Column): void {
    this.byName.set(column.name, column);
    this.byFoldedName.set(column.name.toLowerCase(), column);
  }
}
