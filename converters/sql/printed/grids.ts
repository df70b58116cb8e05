import type { Scanner } from 'chainbook/plugin';
import { STATEMENT_WORDS } from '../script/keywords.ts';
import { startsWithPrompt } from '../script/prompts.ts';
import { columnWidths, displayWidth, isLeftAligned, splitCells } from './cells.ts';
import { isRowCount, peekLine, type PrintedResult, readLine, takeRowCount } from './result.ts';

const BOX_RULE = /^[+┌├└╭╰╞][-─═][-─═+┬┼┴╪]*[+┐┤┘╮╯╡]$/;
const MARKDOWN_RULE = /^\|[ :]*-[-|: ]*$/;
const PSQL_RULE = /^[-─]{2}[-─+┼]*$/;
const STARTS_WITH_BAR = /^\s*[|│]/;
const ENDS_WITH_BAR = /[|│]\s*$/;

/** A line of a grid without its outer borders, and where it starts. */
interface Line {
  text: string;
  start: number;
}

/** MySQL's boxes, SQLite's box and table modes, and psql's with `border 2`. */
export function readBox(scanner: Scanner): PrintedResult | undefined {
  const start = scanner.pos;
  const top = readLine(scanner).trim();
  if (!BOX_RULE.test(top)) return undefined;
  const grid = new Grid(scanner, columnWidths(top.slice(1, -1)));
  const sections: Line[][] = [];
  while (STARTS_WITH_BAR.test(peekLine(scanner))) {
    const lines: Line[] = [];
    do lines.push(readBoxLine(scanner, grid, start));
    while (!BOX_RULE.test(peekLine(scanner).trim()));
    readLine(scanner);
    sections.push(lines);
  }
  if (sections.length === 1 && BOX_RULE.test(peekLine(scanner).trim())) readLine(scanner);
  else if (sections.length < 2) scanner.expected('the rows of this table, under a line of column names');

  const [header, ...body] = sections;
  // SQLite draws a rule under every row if any row takes several lines.
  const rows = body.length > 1 ? body.map((lines) => grid.joinAll(lines)) : grid.joinMarked(body[0] ?? []);
  const client = takeRowCount(scanner, rows.length);
  return grid.result(header[0], rows, client);
}

/** MySQL prints a line break in a value as it is, so one row may take several lines. */
function readBoxLine(scanner: Scanner, grid: Grid, tableStart: number): Line {
  const start = scanner.pos;
  let text = '';
  let bars = 0;
  for (;;) {
    if (scanner.done) scanner.unclosed('table', 'its bottom border', tableStart);
    const line = readLine(scanner);
    if (text ? BOX_RULE.test(line.trim()) : !STARTS_WITH_BAR.test(line)) grid.failAt(start);
    text += line;
    bars += line.split(/[|│]/).length - 1;
    if (bars > grid.widths.length && ENDS_WITH_BAR.test(line)) return { text: text.trim().slice(1, -1), start };
    text += '\n';
  }
}

export function readMarkdown(scanner: Scanner): PrintedResult | undefined {
  const inner = (line: string): string => line.trim().replace(/^\||\|$/g, '');
  const header = { start: scanner.pos, text: readLine(scanner) };
  const rule = readLine(scanner).trim();
  if (!STARTS_WITH_BAR.test(header.text) || !MARKDOWN_RULE.test(rule)) return undefined;
  const grid = new Grid(scanner, columnWidths(inner(rule)));
  const rows: string[][] = [];
  while (STARTS_WITH_BAR.test(peekLine(scanner))) {
    const start = scanner.pos;
    const line = readLine(scanner);
    if (ENDS_WITH_BAR.test(header.text) && !ENDS_WITH_BAR.test(line)) grid.failAt(start);
    const text = inner(line);
    // People escape a bar in a cell; SQLite does not.
    const cells = text.split(/(?<!\\)\|/).map((cell) => cell.replaceAll('\\|', '|'));
    rows.push(cells.length === grid.widths.length ? cells : grid.split({ text, start }));
  }
  return grid.result({ ...header, text: inner(header.text) }, rows, undefined);
}

/** psql's aligned form, which has no outer border. */
export function readAligned(scanner: Scanner): PrintedResult | undefined {
  const header = { start: scanner.pos, text: readLine(scanner) };
  const ruleLine = readLine(scanner);
  const rule = ruleLine.trim();
  if (!PSQL_RULE.test(rule)) return undefined;
  const grid = new Grid(scanner, columnWidths(rule));
  const isSingle = grid.widths.length === 1;
  if (!isSingle && !/[|│]/.test(header.text)) return undefined;

  const indent = ruleLine.indexOf(rule);
  const lines: Line[] = [];
  for (let line = peekLine(scanner); !scanner.done; line = peekLine(scanner)) {
    if (isRowCount(line) || startsWithPrompt(line) || (isSingle ? /^\S/.test(line) || line === ruleLine : !line.trim()))
      break;
    lines.push({
      start: scanner.pos,
      text: readLine(scanner)
        .trimEnd()
        .slice(line.slice(0, indent).trim() ? 0 : indent),
    });
  }
  if (isSingle && !isRowCount(peekLine(scanner))) {
    // To SQL the rule is a comment, so this may be a statement with a line drawn under it.
    while (lines.at(-1)?.text.trim() === '') lines.pop();
    const name = header.text.trim();
    if (lines.length === 0 || !/^[\w?]+$/.test(name) || STATEMENT_WORDS.has(name.toUpperCase())) return undefined;
  }
  const rows = grid.joinMarked(lines);
  return { ...grid.result(header, rows, takeRowCount(scanner, rows.length)), nulls: 'blank' };
}

class Grid {
  constructor(
    private readonly scanner: Scanner,
    readonly widths: number[],
  ) {}

  split({ text, start }: Line): string[] {
    return this.widths.length === 1 ? [text] : (splitCells(text, this.widths) ?? this.failAt(start));
  }

  failAt(start: number): never {
    return this.scanner.fail(
      `this line does not fit the ${this.widths.length} columns of its table; is it cut or wrapped?`,
      start,
    );
  }

  /** psql ends a cell with `+` in place of its padding where the value goes on in the next line. */
  joinMarked(lines: Line[]): string[][] {
    const rows: string[][] = [];
    let goesOn: boolean[] = [];
    for (const line of lines) {
      const cells = this.split(line);
      const marks = cells.map((cell, index) => /[+↵]$/.test(cell) && displayWidth(cell) === this.widths[index]);
      const parts = cells.map((cell, index) => (marks[index] ? cell.slice(0, -1).trimEnd() : cell));
      const row = goesOn.includes(true) ? rows[rows.length - 1] : undefined;
      if (row) goesOn.forEach((is, index) => is && (row[index] = `${row[index] || ' '}\n${parts[index].slice(1)}`));
      else rows.push(parts);
      goesOn = marks;
    }
    return rows;
  }

  joinAll(lines: Line[]): string[] {
    const split = lines.map((line) => this.split(line));
    return this.widths.map((_, index) => ` ${split.map((cells) => cells[index].slice(1).trimEnd()).join('\n')}`);
  }

  /** Only a client that has signed the result with its row count is trusted to have aligned it. */
  result(header: Line, rows: string[][], client: 'psql' | 'mysql' | undefined): PrintedResult {
    const isText = this.widths.map((width, index) =>
      rows.some((row) => row[index].trim() !== 'NULL' && isLeftAligned(row[index], width)),
    );
    const unpadded = (cell: string, index: number): string =>
      cell.slice(isText[index] ? Number(cell.startsWith(' ')) : cell.search(/\S|$/)).trimEnd();
    return {
      names: this.split(header).map((name) => name.trim()),
      rows: rows.map((row) => row.map(unpadded)),
      nulls: client === 'psql' ? 'blank' : client === 'mysql' ? 'word' : 'either',
      textColumns: client && isText,
    };
  }
}
