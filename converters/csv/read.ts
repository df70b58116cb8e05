import { type Context, Expansion, ValueRecord } from 'chainbook/plugin';
import { typeColumns } from './columns.ts';
import { readTable } from './header.ts';
import type { CsvInputOptions } from './options.ts';
import { readSheet } from './sheet.ts';

/** Reads a table as one record for each row. */
export function readCsv(text: string, options: CsvInputOptions, context: Context): ValueRecord[] {
  const sheet = readSheet(text, options, context);
  const table = readTable(sheet, options.header, context);
  const { rows, columns } = table;

  // One very wide row would otherwise add its width to all of the others.
  const expansion = new Expansion(text.length);
  for (const { cells, start } of rows) expansion.spend(Math.max(columns.length - cells.length, 0), start);

  const readers = typeColumns(sheet, table, options, context);
  const keys = columns.map(({ name }) => name);
  return rows.map(
    ({ cells }) =>
      new ValueRecord(
        keys,
        columns.map(({ index }, place) => readers[place](cells[index])),
      ),
  );
}
