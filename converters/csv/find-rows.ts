import { type Context, describePath, InputError, type Value, type ValuePath, ValueRecord } from 'chainbook/plugin';
import { listed } from '../common/messages.ts';

const TABLES_NAMED = 5;

export interface Rows {
  items: readonly Value[];
  pathOf(index: number): ValuePath;
}

/** The part of a value that is the table: an array, looked for inside objects with one key, or else one row. */
export function findRows(top: Value, context: Context): Rows {
  const path: string[] = [];
  let value = top;
  while (value instanceof ValueRecord && value.keys.length === 1) {
    path.push(value.keys[0]);
    value = value.values[0];
  }
  if (Array.isArray(value) && (path.length === 0 || isTable(value))) {
    if (path.length > 0) context.info(`the rows were taken from ${describePath(path)}`, path);
    return { items: value, pathOf: (index) => [...path, index] };
  }
  if (value instanceof ValueRecord) checkForTables(value, path, context);
  return { items: [top], pathOf: () => [] };
}

function isTable(value: Value): boolean {
  return Array.isArray(value) && value.every((item) => item instanceof ValueRecord);
}

function checkForTables(record: ValueRecord, path: string[], context: Context): void {
  const isDump = record.values.every(isTable);
  const tables = record.keys.filter((_, index) => {
    const value = record.values[index];
    return isDump || (Array.isArray(value) && value.length > 0 && isTable(value));
  });
  if (tables.length === 0) return;
  const first = [...path, tables[0]];
  const query = `$${describePath(first).replace(/^(?!\[)/, '.')}`;
  if (tables.length === 1) {
    context.warning(
      `this object became one row; for a row per item of this list, pick ${query} with json-select first`,
      first,
    );
    return;
  }
  const message = `CSV holds one table, but here are ${tables.length} (${listed(tables, TABLES_NAMED)}); pick one with json-select first, as in ${query}`;
  throw new InputError(message, first);
}
