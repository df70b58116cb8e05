import { type Context, InputError, silentContext } from 'chainbook/plugin';
import { isNumberLike } from './numbers.ts';
import { type CsvInputOptions, DELIMITERS } from './options.ts';
import { RowReader, textOf } from './rows.ts';

/** Excel's way to name the delimiter. Saving the file again pads the line with delimiters. */
const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n?|\n|$)/i;
/** A quote that opens after another delimiter speaks for that one. */
const OTHER_QUOTING = /[,;\t|]"/;
const TRIAL_ROWS = 100;
const FIRST_ROW_WEIGHT = 0.2;

export interface Layout {
  delimiter: string;
  /** Where the rows begin. */
  start: number;
}

export function findDelimiter(text: string, option: CsvInputOptions['delimiter'], context: Context): Layout {
  const declared = SEP_LINE.exec(text);
  const start = declared?.[0].length ?? 0;
  if (option !== 'auto') return { delimiter: DELIMITERS[option], start };
  if (declared) return { delimiter: declared[1], start };
  if (isColumnOfNumbers(text)) return { delimiter: DELIMITERS.semicolon, start };

  // Of two that fit as well, the one that is rarer in text comes first.
  const [best, second] = Object.entries(DELIMITERS)
    .map(([name, delimiter]) => ({ name, delimiter, fit: fit(trialWidths(text, delimiter)) }))
    .sort((a, b) => b.fit - a.fit);
  if (best.fit === 0) return { delimiter: DELIMITERS.comma, start };
  if (best.fit === second.fit) {
    context.warning(
      `the delimiter could be ${best.name} or ${second.name}; ${best.name} was used; set delimiter to choose`,
      0,
    );
  }
  return { delimiter: best.delimiter, start };
}

/** The value that occurs most often, and of those the largest. */
export function mode(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The number of cells in each of the first rows. A row that cannot be read has none, and is the last. */
function trialWidths(text: string, delimiter: string): number[] {
  const reader = new RowReader(text, delimiter, true, silentContext);
  const widths: number[] = [];
  try {
    while (!reader.done && widths.length < TRIAL_ROWS) {
      const { cells } = reader.readRow();
      if (cells.some((cell) => typeof cell === 'string' && OTHER_QUOTING.test(cell))) widths.push(1);
      else if (cells.some((cell) => textOf(cell) !== '')) widths.push(cells.length);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    widths.push(0);
  }
  return widths;
}

/** How well a delimiter splits the rows, mostly by the share that have the usual width. */
function fit(widths: number[]): number {
  const usual = mode(widths.filter((width) => width > 1));
  const regular = widths.filter((width) => width > 1 && width === usual).length;
  const share = regular / widths.length;
  if (widths[0] > 1) return share + (widths[0] === usual ? FIRST_ROW_WEIGHT : 0);
  return regular > 1 && share >= 0.4 ? share : 0;
}

/** One column with decimal commas has no delimiter to show for itself. */
function isColumnOfNumbers(text: string): boolean {
  const [header = '', ...lines] = text.split('\n', TRIAL_ROWS).map((line) => line.trim());
  if (/[,;\t|]/.test(header) || !lines.some((line) => line.includes(','))) return false;
  return lines.every((line) => line === '' || isNumberLike(line));
}
