import { Char, type Scanner } from 'chainbook/plugin';

/** A result as a client printed it, cut into cells of text. */
export interface PrintedResult {
  names: string[];
  rows: string[][];
  /** psql prints NULL as nothing; MySQL and most others as a word, unless `either` finds none. */
  nulls: 'blank' | 'word' | 'either';
  /** The columns that the client aligned as it does text, though they may hold only digits. */
  textColumns?: boolean[];
}

const ROW_COUNT = /\s*(?:\(\d+ rows?\)|\d+ rows? in set.*)[ \t\r]*$/my;

/** The rest of this line. Does not move. */
export function peekLine(scanner: Scanner): string {
  const { pos } = scanner;
  const line = readLine(scanner);
  scanner.pos = pos;
  return line;
}

export function readLine(scanner: Scanner): string {
  const start = scanner.pos;
  scanner.skipToLineEnd();
  const line = scanner.text.slice(start, scanner.pos);
  scanner.take(Char.LineFeed);
  return line.endsWith('\r') ? line.slice(0, -1) : line;
}

export function isRowCount(line: string): boolean {
  return /^\s*(?:\(\d+ rows?\)\s*$|\d+ rows? in set\b)/.test(line);
}

/** Steps over `(3 rows)` or `3 rows in set`, and holds the result to it. Tells which client wrote it. */
export function takeRowCount(scanner: Scanner, rowCount: number): 'psql' | 'mysql' | undefined {
  const footer = scanner.match(ROW_COUNT)?.trimStart();
  if (!footer) return undefined;
  const stated = Number(/\d+/.exec(footer)?.[0]);
  if (stated !== rowCount) {
    const message = `the count here is ${stated}, but the result above has ${rowCount}; are rows missing?`;
    scanner.fail(message, scanner.pos - footer.length, scanner.pos);
  }
  return footer.startsWith('(') ? 'psql' : 'mysql';
}
