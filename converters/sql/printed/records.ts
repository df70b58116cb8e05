import type { Scanner } from 'chainbook/plugin';
import { startsWithPrompt } from '../script/prompts.ts';
import { isRowCount, peekLine, type PrintedResult, readLine, takeRowCount } from './result.ts';

const PSQL_HEADING = /^\s*[-─]\[ RECORD \d+ \]/;
const MYSQL_HEADING = /^\s*\*+ \d+\. row \*+\s*$/;

type Field = [name: string, value: string];

/** psql's `\x`. */
export function readExpanded(scanner: Scanner): PrintedResult | undefined {
  return readRecords(scanner, PSQL_HEADING, 'blank', (lines, start) => {
    const fields: Field[] = [];
    for (const line of lines) {
      const bar = line.search(/[|│]/);
      if (bar < 0) scanner.fail('expected a name, "|" and a value on each line of this record', start);
      const [name, value] = [line.slice(0, bar).trim(), line.slice(bar + 2).trimEnd()];
      const last = fields.at(-1);
      // A value that goes on in the next line ends in a mark.
      if (name || !last) fields.push([name, value]);
      else last[1] = `${last[1].slice(0, -1).trimEnd()}\n${value}`;
    }
    return fields;
  });
}

/** MySQL's `\G`. Names are aligned to the right, so a line with no colon in their column goes on with a value. */
export function readVertical(scanner: Scanner): PrintedResult | undefined {
  return readRecords(scanner, MYSQL_HEADING, 'word', (lines, start) => {
    const fields: Field[] = [];
    const colon = lines.at(0)?.search(/:(?: |$)/) ?? -1;
    if (colon < 0) scanner.fail('expected a name, ":" and a value under this heading', start);
    for (const line of lines) {
      const isField = line.search(/:(?: |$)/) === colon;
      if (isField) fields.push([line.slice(0, colon).trim(), line.slice(colon + 2)]);
      else fields[fields.length - 1][1] += `\n${line}`;
    }
    return fields;
  });
}

function readRecords(
  scanner: Scanner,
  heading: RegExp,
  nulls: PrintedResult['nulls'],
  toFields: (lines: string[], start: number) => Field[],
): PrintedResult | undefined {
  const rows: string[][] = [];
  let names: string[] | undefined;
  const endsRecord = (line: string): boolean =>
    heading.test(line) || isRowCount(line) || startsWithPrompt(line) || (nulls === 'blank' && !line.trim());
  while (heading.test(peekLine(scanner))) {
    const start = scanner.pos;
    const lines: string[] = [];
    readLine(scanner);
    while (!scanner.done && !endsRecord(peekLine(scanner))) lines.push(readLine(scanner));
    if (!heading.test(peekLine(scanner))) while (lines.at(-1)?.trim() === '') lines.pop();
    const fields = toFields(lines, start);
    const own = fields.map(([name]) => name);
    names ??= own;
    if (own.length === 0 || own.join('\n') !== names.join('\n')) {
      scanner.fail('this record does not have the columns of the first; is it cut off?', start);
    }
    rows.push(fields.map(([, value]) => value));
  }
  if (!names) return undefined;
  takeRowCount(scanner, rows.length);
  return { names, rows, nulls };
}
