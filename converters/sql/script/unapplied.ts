import { Char, type Span } from 'chainbook/plugin';
import type { Database } from '../database.ts';
import { atTerminator, NOT_A_BLOCK, skipCommand, skipRoutine, skipStatement } from './boundaries.ts';
import { STATEMENT_WORDS } from './keywords.ts';
import type { SqlTokens } from './tokens.ts';

const CHANGES_ROWS = /\b(?:INSERT\s+(?:INTO|ALL)|DELETE\s+FROM|UPDATE\s+\S+\s+SET|CREATE\s+TABLE)\b/i;
const DECLARES_ROUTINE = /\bCREATE\s+(?:OR\s+\w+\s+)?(?:PROC|FUNCTION|TRIGGER)/i;
const STRINGS_AND_COMMENTS = /'[^']*'|--.*/g;
const CONTROL_FLOW = /\b(?:LOOP|IF|FORALL|EXECUTE|EXCEPTION)\b/i;
const HARMLESS = /\s*(?:STATISTICS\b|(?:FROM\s+)?"?sqlite_)/iy;
const LOOKS_LIKE_ROWS = /\bVALUES?\s*\(|\bINTO\s+\S+\s*(?:\(|VALUES)|^VALUES\b/i;

/** UPDATE, DELETE and MERGE. */
export function skipChange(sql: SqlTokens, word: string, verb: Span): void {
  if (!sql.sees(HARMLESS))
    sql.session.warn(`${word} statements are not applied; the rows are as they were inserted`, verb);
  skipStatement(sql);
}

/** TRUNCATE and ROLLBACK, which matter only after rows. */
export function skipUndoing(sql: SqlTokens, database: Database, word: string, verb: Span): void {
  sql.takeWord('TABLE');
  const table = word === 'TRUNCATE' ? database.find(sql.readQualifiedName('a table name')) : undefined;
  const hasRows = word === 'TRUNCATE' ? Boolean(table?.rows.length) : sql.session.valueStart > 0;
  if (hasRows) skipChange(sql, word, verb);
  else skipStatement(sql);
}

export function readDrop(sql: SqlTokens, database: Database, verb: Span): void {
  sql.takeWord('TEMPORARY');
  if (sql.takeWord('TABLE')) {
    sql.takeWords('IF', 'EXISTS');
    do {
      const table = database.find(sql.readQualifiedName('a table name'));
      if (table) table.droppedAt = verb;
    } while (sql.takeSymbol(Char.Comma));
  }
  skipStatement(sql);
}

/** DO, EXECUTE and the like, whose code is in a string or in brackets. */
export function skipCode(sql: SqlTokens, verb: Span): void {
  // In SQL*Plus, EXEC ends with its line.
  if (sql.session.dialect === 'oracle' && /^EXEC/.test(sql.previous)) skipCommand(sql);
  else skipStatement(sql);
  warnOfCode(sql, verb);
}

/** A PL/SQL block that only lists statements is read as those statements. One that decides or repeats is not run. */
export function readBlock(sql: SqlTokens, word: string, verb: Span): void {
  if (sql.sees(NOT_A_BLOCK)) return skipStatement(sql);
  if (verb.start < sql.plainBlockEnd) return;
  skipRoutine(sql, verb.start);
  const code = sql.text.slice(verb.start, sql.pos).replace(STRINGS_AND_COMMENTS, '');
  if (word === 'DECLARE' || CONTROL_FLOW.test(code)) return warnOfCode(sql, verb);
  sql.plainBlockEnd = sql.pos;
  sql.pos = verb.end;
}

/** SQL Server's IF and WHILE. What they guard is read as if they were not there. */
export function skipCondition(sql: SqlTokens, word: string, verb: Span): void {
  skipStatement(sql);
  if (!atTerminator(sql) && (word === 'WHILE' || sql.peekWord() === 'INSERT')) {
    sql.session.warn(`${word} is not evaluated, so each INSERT under it was read once`, verb);
  }
}

/** A line of prose or of a tool's chatter is left out. One that may hold rows is an error. */
export function skipUnknownLine(sql: SqlTokens): void {
  const start = sql.pos;
  const word = sql.peekWord();
  sql.skipToLineEnd();
  const end = sql.pos;
  const isCutWord = sql.next() === Char.End && [...STATEMENT_WORDS].some((known) => known.startsWith(word));
  if (!word || isCutWord || LOOKS_LIKE_ROWS.test(sql.text.slice(start, end))) {
    sql.pos = start;
    sql.expected('a SQL statement, such as INSERT or CREATE TABLE');
  }
  sql.session.warn('this line is not SQL, and was left out', { start, end }, `line at ${start}`);
}

function warnOfCode(sql: SqlTokens, verb: Span): void {
  const code = sql.text.slice(verb.start, sql.pos);
  if (CHANGES_ROWS.test(code) && !DECLARES_ROUTINE.test(code)) {
    sql.session.warn(
      'this code is not run, so the tables and rows that it would make or change are missing',
      verb,
      `code at ${verb.start}`,
    );
  }
}
