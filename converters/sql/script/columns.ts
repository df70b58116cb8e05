import { Char } from 'chainbook/plugin';
import type { Database } from '../database.ts';
import type { Column, Table } from '../table.ts';
import { JSON_TYPE, UNTYPED } from '../values/types.ts';
import { atItemEnd, skipItem } from './boundaries.ts';
import type { SqlTokens } from './tokens.ts';
import { readText, readType } from './type-names.ts';

const CONSTRAINT =
  /(?:CONSTRAINT|PRIMARY\s+KEY|FOREIGN\s+KEY|UNIQUE|CHECK|DEFAULT|PERIOD\s+FOR|SUPPLEMENTAL\s+LOG)\b|EXCLUDE\s*(?:USING\b|\()|NOT\s+NULL\b/iy;
const MYSQL_INDEX = /(?:KEY|INDEX|FULLTEXT|SPATIAL|PARTITION)\b/iy;
// Elsewhere these words can name a column: `key varchar(40)` is one, and `KEY by_name (name)` is not.
const INDEX = /(?:KEY|INDEX)\s*(?:[\w[\]"]+\s*)?(?:(?:NON)?CLUSTERED\b|\(\s*(?!max\b)[a-z_"[`])/iy;
const NO_TYPE =
  /(?:NOT|NULL|PRIMARY|UNIQUE|CHECK|DEFAULT|REFERENCES|CONSTRAINT|COLLATE|GENERATED|AS|WITH\s+OPTIONS)\b/iy;
// How MariaDB, SQLite, SQL Server and Oracle declare that a text column holds JSON.
const JSON_CHECK = /\b(?:json_valid|ISJSON)\s*\(|\bIS\s+JSON\b/i;

/** One item in the brackets of CREATE TABLE, or after ALTER TABLE's ADD: a column or a constraint. */
export function readTableItem(sql: SqlTokens, database: Database, table: Table): void {
  sql.next();
  if (sql.sees(CONSTRAINT) || sql.sees(sql.session.dialect === 'mysql' ? MYSQL_INDEX : INDEX))
    readConstraint(sql, table);
  else table.add(readColumn(sql, database));
}

/** Has only the properties that the declaration gives, so that it can be laid over an earlier one. */
export function readColumn(sql: SqlTokens, database: Database): Column {
  const { name, at } = sql.readQualifiedName('a column name');
  const hasType = !atItemEnd(sql) && !sql.sees(NO_TYPE);
  const column: Column = { name, at, type: hasType ? readType(sql, database) : UNTYPED };
  if (column.type.notNull) column.notNull = true;
  while (!atItemEnd(sql)) readAttribute(sql, column);
  return column;
}

export function readAttribute(sql: SqlTokens, column: Column): void {
  if (sql.takeWords('NOT', 'NULL')) column.notNull = true;
  else if (sql.takeWords('PRIMARY', 'KEY')) column.isPrimaryKey = true;
  else if (sql.takeWord('REFERENCES')) column.isForeignKey = true;
  else if (sql.takeWord('COMMENT')) column.description = readText(sql) || undefined;
  else if (sql.takeWords('SET', 'DEFAULT') || sql.takeWords('BY', 'DEFAULT')) return;
  else if (sql.takeWord('DEFAULT')) column.defaultAt = sql.pos;
  else if (sql.takeWord('AS'))
    column.isGenerated = sql.next() === Char.OpenParen || sql.session.dialect === 'sqlserver';
  else if (sql.takeWord('IDENTITY')) column.isGenerated ??= true;
  else if (sql.takeWord('INVISIBLE')) column.isGenerated = true;
  else if (sql.takeWord('CHECK')) readCheck(sql, column);
  else sql.skipTerm();
}

function readCheck(sql: SqlTokens, column: Column): void {
  const start = sql.pos;
  sql.skipTerm();
  if (JSON_CHECK.test(sql.text.slice(start, sql.pos))) column.type = JSON_TYPE;
}

function readConstraint(sql: SqlTokens, table: Table): void {
  if (sql.takeWord('CONSTRAINT') && !/^(?:PRIMARY|FOREIGN|CHECK|UNIQUE)$/.test(sql.peekWord())) sql.readName('a name');
  const role = sql.takeWords('PRIMARY', 'KEY')
    ? 'isPrimaryKey'
    : sql.takeWords('FOREIGN', 'KEY')
      ? 'isForeignKey'
      : undefined;
  while (role && !atItemEnd(sql) && sql.peek() !== Char.OpenParen) sql.skipToken();
  if (role && sql.peek() === Char.OpenParen) {
    sql.readList(() => {
      const column = table.column(sql.readName('a column name'));
      if (column) column[role] = true;
      skipItem(sql);
    });
  }
  skipItem(sql);
}
