import { InputError, type Span, type Value, ValueRecord } from 'chainbook/plugin';
import type { Database } from '../database.ts';
import type { Column, QualifiedName, Table } from '../table.ts';
import type { SqlTokens } from './tokens.ts';

/** Where the rows of one statement go. */
export class RowTarget {
  readonly keys: readonly string[];
  /** Each column as `table.column`, for diagnostics. */
  readonly labels: readonly string[];

  constructor(
    readonly table: Table,
    readonly columns: readonly Column[],
  ) {
    const names = columns.map(({ name }) => name);
    const signature = names.join('\0');
    this.keys = table.keyLists.get(signature) ?? names;
    table.keyLists.set(signature, this.keys);
    this.labels = names.map((name) => `${table.id.name}.${name}`);
  }

  add(values: Value[]): void {
    this.table.rows.push(new ValueRecord(this.keys, values));
  }

  wrongLength(count: number, at: number): InputError {
    const { table, columns } = this;
    const has = columns.length === table.columns.size ? 'has' : 'is given';
    const message = `this row has ${counted(count, 'value')}, but "${table.id.name}" ${has} ${counted(columns.length, 'column')}`;
    return new InputError(message, { start: at, end: at + 1 });
  }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The table and columns that an INSERT or COPY names. */
export interface Destination {
  id: QualifiedName;
  columns?: QualifiedName[];
}

export function readColumnNames(sql: SqlTokens): QualifiedName[] {
  return sql.readList(() => sql.readQualifiedName('a column name'));
}

/** `countValues` tells how long the first row is, for a statement that names no columns. */
export function openTarget(
  sql: SqlTokens,
  database: Database,
  destination: Destination,
  countValues: () => number,
): RowTarget {
  const { id, columns } = destination;
  const found = database.find(id);
  // With no declaration to go by, a quoted name is taken to mind its case.
  const mindsCase = !found?.isDeclared && /["`]/.test(sql.text[id.at.end - 1]);
  const table = (mindsCase ? database.findExactly(id) : found) ?? database.add(id, false);
  if (columns) return new RowTarget(table, namedColumns(sql, table, columns));
  const count = countValues();
  if (count === 0) return new RowTarget(table, []);
  if (!table.isDeclared) return new RowTarget(table, numberedColumns(sql, table, count, id.at));
  const all = [...table.columns];
  const given = all.filter((column) => !column.isGenerated);
  return new RowTarget(table, count === given.length ? given : all);
}

function namedColumns(sql: SqlTokens, table: Table, names: QualifiedName[]): Column[] {
  const columns = new Set<Column>();
  for (const { name, at } of names) {
    let column = table.column(name);
    if (!column && table.isDeclared) sql.session.warn(`"${table.id.name}" is declared without a column "${name}"`, at);
    if (!column || columns.has(column)) column = table.addUndeclared(name, at);
    if (columns.has(column)) sql.fail(`the column "${name}" is named twice`, at.start, at.end);
    columns.add(column);
  }
  return [...columns];
}

function numberedColumns(sql: SqlTokens, table: Table, count: number, at: Span): Column[] {
  if (!table.id.name.startsWith('sqlite_')) {
    const advice = 'add a column list or its CREATE TABLE';
    sql.session.warn(
      `the columns of "${table.id.name}" have no names here, so they are column_1 and so on; ${advice}`,
      at,
    );
  }
  table.numberedColumns ??= Array.from({ length: count }, (_, index) => table.addUndeclared(`column_${index + 1}`, at));
  return table.numberedColumns;
}
