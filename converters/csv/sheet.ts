import { type Context, InputError, type Span } from 'chainbook/plugin';
import { findDelimiter } from './delimiter.ts';
import type { CsvInputOptions } from './options.ts';
import { type Cell, Quoted, type Row, RowReader, textOf } from './rows.ts';
import { needsQuotes } from './spelling.ts';

const CURLY_OPENED = /^[“„][^”“]*$/;
const CURLY_CLOSED = /^[^“„]*[”“]$/;
const CURLY_QUOTED = /^[“„].*[”“]$/;

/** The rows of an input that have something in them. */
export interface Sheet {
  rows: Row[];
  delimiter: string;
  locate(row: Row, column: number): Span;
  /** Whether the cell's quotes say that it is text. */
  isMarkedText(cell: Cell | undefined): boolean;
}

export function readSheet(text: string, options: CsvInputOptions, context: Context): Sheet {
  const { delimiter, start } = findDelimiter(text, options.delimiter, context);
  const reader = new RowReader(text, delimiter, options.trim, context);
  const all: Row[] = [];
  reader.pos = start;
  while (!reader.done) all.push(reader.readRow());

  const quotesMatter = !quotesEverything(all);
  const isMarkedText = (cell: Cell | undefined): boolean =>
    quotesMatter && cell instanceof Quoted && !cell.text.includes(delimiter);
  const isFilled = ({ cells }: Row): boolean => cells.some((cell) => textOf(cell) !== '' || isMarkedText(cell));
  const rows = all.filter(isFilled);
  if (rows.length === 0) throw new InputError('expected a header and rows of CSV, but the input is empty');
  const empty = all.find((row) => !isFilled(row));
  if (empty && empty.start < rows[rows.length - 1].start) context.info('empty rows were left out', empty.start);

  const sheet = { rows, delimiter, isMarkedText, locate: reader.locate.bind(reader) };
  if (/[“„]/.test(text)) refuseCurlyQuotes(sheet);
  if (reader.firstTrimmed) {
    context.warning('spaces around cells were dropped; turn trim off to keep them', reader.firstTrimmed);
  }
  return sheet;
}

/** Some programs put every cell in quotes, which then say nothing of its type. */
function quotesEverything(rows: Row[]): boolean {
  const hasBareCell = ({ cells }: Row): boolean => cells.some((cell) => typeof cell === 'string' && cell !== '');
  const hasIdleQuotes = ({ cells }: Row): boolean =>
    cells.some((cell) => cell instanceof Quoted && !needsQuotes(cell.text));
  // A title or the header may be bare all the same.
  const first = rows.findIndex(({ cells }) => cells.some((cell) => cell instanceof Quoted));
  return first >= 0 && !rows.some((row, index) => index >= first && hasBareCell(row)) && rows.some(hasIdleQuotes);
}

/** A word processor turns quotes into curly ones, which no longer hold a cell together. */
function refuseCurlyQuotes({ rows, locate }: Sheet): void {
  const isBare = (cell: Cell, pattern: RegExp): boolean => typeof cell === 'string' && pattern.test(cell);
  for (const row of rows) {
    const opened = row.cells.findIndex((cell) => isBare(cell, CURLY_OPENED));
    const isSplit = opened >= 0 && row.cells.slice(opened + 1).some((cell) => isBare(cell, CURLY_CLOSED));
    if (isSplit || (row === rows[0] && row.cells.length > 1 && row.cells.every((cell) => isBare(cell, CURLY_QUOTED)))) {
      throw new InputError(
        'curly quotes do not quote in CSV; use straight quotes (") instead',
        locate(row, Math.max(opened, 0)),
      );
    }
  }
}
