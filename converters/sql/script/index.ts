import { Char, type Span } from 'chainbook/plugin';
import { Database } from '../database.ts';
import { takePrintedResult } from '../printed/index.ts';
import { readAlter } from './alter.ts';
import { atStatementEnd, skipStatement } from './boundaries.ts';
import { takeClientCommand } from './client-commands.ts';
import { readCopy } from './copy.ts';
import { readCreate } from './create.ts';
import { readComment, readExtendedProperty } from './descriptions.ts';
import { InsertReader } from './insert.ts';
import { STATEMENT_WORDS } from './keywords.ts';
import { readSetting, readUse } from './settings.ts';
import type { SqlTokens } from './tokens.ts';
import { readBlock, readDrop, skipChange, skipCode, skipCondition, skipUndoing, skipUnknownLine } from './unapplied.ts';

const EXTENDED_PROPERTY = /\s*(?:\[?sys\]?\.)?\[?sp_addextendedproperty\b\]?/iy;
const NAME_START = /\s*[\p{L}_"`[]/uy;
const DUMP_HEADER = /^-- (?:PostgreSQL database|MySQL|MariaDB) dump/m;
const DUMP_FOOTER = /dump complete/i;

/** Reads the tables and rows of a whole script. */
export function readScript(sql: SqlTokens): Database {
  const reader = new ScriptReader(sql);
  while (sql.next() !== Char.End) reader.readNext();
  removeLeftovers(sql, reader.database);
  if (DUMP_HEADER.test(sql.text.slice(0, 200)) && !DUMP_FOOTER.test(sql.text.slice(-2000))) {
    sql.session.warn('this dump lacks the comment that ends a complete one; is it cut off?', sql.text.trimEnd().length);
  }
  return reader.database;
}

class ScriptReader {
  readonly database = new Database();
  private readonly inserts: InsertReader;
  /** The table that the last query read, after which its printed result is named. */
  private queried: string | undefined = undefined;

  constructor(private readonly sql: SqlTokens) {
    this.inserts = new InsertReader(sql, this.database);
  }

  readNext(): void {
    const { sql, database } = this;
    if (sql.takeText(sql.delimiter) || sql.take(Char.Semicolon) || this.inserts.readRepeat()) return;
    this.inserts.forget();
    if (takePrintedResult(sql, database, this.queried) || takeClientCommand(sql, database)) return;
    const word = sql.peekWord();
    if (!STATEMENT_WORDS.has(word) && !word.startsWith('SP_')) return skipUnknownLine(sql);
    const start = sql.pos;
    sql.skipToken();
    this.readStatement(word, { start, end: sql.pos });
  }

  private readStatement(word: string, verb: Span): void {
    const { sql, database } = this;
    switch (word) {
      case 'INSERT':
      case 'REPLACE':
        return this.inserts.read(verb);
      case 'COPY':
        return readCopy(sql, database, verb);
      case 'CREATE':
        return readCreate(sql, database, verb);
      case 'ALTER':
        return readAlter(sql, database, verb);
      case 'DROP':
        return readDrop(sql, database, verb);
      case 'COMMENT':
        return readComment(sql, database);
      case 'SET':
        return readSetting(sql, database);
      case 'USE':
        return readUse(sql, database);
      case 'SELECT':
        return this.skipQuery();
      case 'UPDATE':
      case 'DELETE':
      case 'MERGE':
        return skipChange(sql, word, verb);
      case 'TRUNCATE':
      case 'ROLLBACK':
        return skipUndoing(sql, database, word, verb);
      case 'IF':
      case 'WHILE':
        return skipCondition(sql, word, verb);
      case 'BEGIN':
      case 'DECLARE':
        return sql.session.dialect === 'oracle' ? readBlock(sql, word, verb) : skipStatement(sql);
      case 'EXEC':
      case 'EXECUTE':
        return sql.match(EXTENDED_PROPERTY) ? readExtendedProperty(sql, database) : skipCode(sql, verb);
      case 'DO':
      case 'WITH':
      case 'PREPARE':
        return skipCode(sql, verb);
      case 'LOAD':
      case 'BULK':
        sql.session.warn('this loads rows from another file, which was not read', verb);
        return skipStatement(sql);
      default:
        return skipStatement(sql);
    }
  }

  private skipQuery(): void {
    const { sql } = this;
    this.queried = undefined;
    while (!atStatementEnd(sql)) {
      if (sql.takeWord('FROM') && sql.sees(NAME_START)) this.queried ??= sql.readQualifiedName('a table name').name;
      else if (!atStatementEnd(sql)) sql.skipTerm();
    }
  }
}

/** Takes out SQLite's own bookkeeping, and the empty stand-ins that MySQL dumps create for views and then drop. */
function removeLeftovers({ session }: SqlTokens, database: Database): void {
  for (const table of database.tables) {
    const { id, droppedAt, rows } = table;
    if (/^sqlite_(?:sequence|stat\d|schema|master)$/.test(id.name)) {
      session.note(`"${id.name}" is SQLite's own table, and was left out`, id.at);
      database.remove(table);
    } else if (droppedAt && rows.length > 0) {
      session.warn(`DROP TABLE is not applied, so the rows of "${id.name}" were kept`, droppedAt);
    }
  }
  const gone = [...database.tables].filter(({ droppedAt, rows }) => droppedAt && rows.length === 0);
  // A migration that also says how to undo it drops all of its tables.
  if (gone.length < database.tables.size) for (const table of gone) database.remove(table);
}
