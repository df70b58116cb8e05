import { Char } from 'chainbook/plugin';
import { atItemEnd, atStatementEnd } from './boundaries.ts';
import { STATEMENT_WORDS } from './keywords.ts';
import type { SqlTokens } from './tokens.ts';

const CLAUSE = /(?:FROM|UNION|WHERE|ON|RETURNING|INTERSECT|EXCEPT|MINUS|CONNECT|GROUP|ORDER|LIMIT|SELECT)\b/iy;
const DUAL = /FROM\s+(?:sys\.)?dual\b/iy;
const WITH_OPENING = /WITH\s+\w+\s+AS\s*\(/iy;
const WITH_CLOSING = /\)\s*SELECT\s+\*\s+FROM\s+\w+/iy;
const AFTER_QUERY = /(?:ON|RETURNING|COMMIT|END|SET)\b/iy;

export interface ConstantRows {
  /** Where the first value of each row is. */
  rowStarts: number[];
  /** The length of the first row. */
  width: number;
  end: number;
}

/**
 * Finds the rows of a query that reads no table, such as `SELECT 1, 'a' FROM dual UNION ALL SELECT 2, 'b' FROM dual`.
 * Undefined for any other query. Does not move.
 */
export function measureConstantRows(sql: SqlTokens): ConstantRows | undefined {
  const { pos } = sql;
  const rows = scanRows(sql);
  sql.pos = pos;
  return rows;
}

function scanRows(sql: SqlTokens): ConstantRows | undefined {
  const isNamed = sql.match(WITH_OPENING) !== undefined;
  const isBracketed = !isNamed && sql.takeSymbol(Char.OpenParen);
  const rowStarts: number[] = [];
  let width = 0;
  do {
    if (!sql.takeWord('SELECT')) return undefined;
    sql.next();
    rowStarts.push(sql.pos);
    do {
      while (!atItemEnd(sql) && !sql.sees(CLAUSE)) sql.skipTerm();
      if (rowStarts.length === 1) width++;
    } while (sql.takeSymbol(Char.Comma));
    sql.match(DUAL);
  } while (sql.takeWords('UNION', 'ALL'));
  sql.next();
  if (isNamed ? !sql.match(WITH_CLOSING) : isBracketed && !sql.take(Char.CloseParen)) return undefined;
  sql.previous = ')';
  return atStatementEnd(sql) || sql.sees(AFTER_QUERY) ? { rowStarts, width, end: sql.pos } : undefined;
}

/** Steps over the name that a query gives one of its values. */
export function takeAlias(sql: SqlTokens): void {
  const word = sql.peekWord();
  const isBareAlias = word ? !sql.sees(CLAUSE) && !STATEMENT_WORDS.has(word) : sql.peek() === Char.DoubleQuote;
  if (sql.takeWord('AS') || isBareAlias) sql.readName('an alias');
}
