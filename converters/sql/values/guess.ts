import { parseDecimal, type Value } from 'chainbook/plugin';
import { isoIfTimestamp } from '../../common/dates.ts';

// As databases print numbers. `007` and `+47` are codes, not numbers.
const PRINTED_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]\d+|(?<=\.\d+)e\d+)?$/i;

export function isPrintedNumber(text: string): boolean {
  return PRINTED_NUMBER.test(text);
}

/** Types a column that came as bare text: as numbers if all of it is, else as text. Changes the rows in place. */
export function guessColumn(rows: Value[][], index: number, mayBeNumbers = true): void {
  const isNumeric = mayBeNumbers && rows.every((row) => row[index] === null || isPrintedNumber(String(row[index])));
  for (const row of rows) {
    const text = row[index];
    if (typeof text === 'string') row[index] = isNumeric ? (parseDecimal(text) ?? text) : isoIfTimestamp(text);
  }
}
