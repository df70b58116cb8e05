import { type Context, InputError, type Value, type ValuePath, ValueRecord } from 'chainbook/plugin';

const DEFAULT_TABLE = 'items';

/** A table to write, with where its parts are in the JSON. */
export interface TablePlan {
  name: string;
  at: ValuePath;
  rows: readonly ValueRecord[];
  columns: ColumnPlan[];
}

export interface ColumnPlan {
  name: string;
  /** Its first value. */
  at: ValuePath;
  /** All but the nulls. */
  values: Value[];
}

/** An object whose values are all arrays of objects is a set of tables. Anything else is one table. */
export function planTables(value: Value, name: string, context: Context): TablePlan[] {
  if (!name && value instanceof ValueRecord && value.values.length > 0 && value.values.every(isRows)) {
    return value.entries().map(([key, rows]) => planTable(key, [key], isRows(rows) ? rows : []));
  }
  const table = name || DEFAULT_TABLE;
  if (value instanceof ValueRecord) {
    context.info('this object is one row', []);
    return [planTable(table, [], [value], () => [])];
  }
  if (!Array.isArray(value)) throw new InputError('expected an array of objects, or an object, to make rows of', []);
  if (isRows(value)) return [planTable(table, [], value)];
  const odd = value.findIndex((item) => !(item instanceof ValueRecord));
  context.warning('this item is not an object, so each item is a row with the one column "value"', [odd]);
  const keys = ['value'];
  return [
    planTable(
      table,
      [],
      value.map((item) => new ValueRecord(keys, [item])),
    ),
  ];
}

function isRows(value: Value): value is ValueRecord[] {
  return Array.isArray(value) && value.every((item) => item instanceof ValueRecord);
}

function planTable(
  name: string,
  at: ValuePath,
  rows: readonly ValueRecord[],
  rowPath = (index: number): ValuePath => [...at, index],
): TablePlan {
  const columns = new Map<string, ColumnPlan>();
  rows.forEach(({ keys, values }, row) => {
    for (let index = 0; index < keys.length; index++) {
      let column = columns.get(keys[index]);
      if (!column)
        columns.set(keys[index], (column = { name: keys[index], at: [...rowPath(row), keys[index]], values: [] }));
      if (values[index] !== null) column.values.push(values[index]);
    }
  });
  return { name, at, rows, columns: [...columns.values()] };
}
