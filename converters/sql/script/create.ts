import { Char, type Span } from 'chainbook/plugin';
import type { Database } from '../database.ts';
import type { QualifiedName, Table } from '../table.ts';
import type { ColumnType } from '../values/types.ts';
import { atStatementEnd, skipItem, skipRoutine, skipStatement } from './boundaries.ts';
import { readTableItem } from './columns.ts';
import type { SqlTokens } from './tokens.ts';
import { readLabels, readText, readType } from './type-names.ts';

const MODIFIER =
  /(?:OR\s+(?:REPLACE|ALTER)|GLOBAL|LOCAL|PRIVATE|TEMP|TEMPORARY|UNLOGGED|FOREIGN|CONSTRAINT|(?:NON)?EDITIONABLE|AGGREGATE(?=\s+FUNCTION))\b/iy;
const DEFINER = /DEFINER\s*=\s*(?:`[^`\n]*`|'[^'\n]*'|"[^"\n]*"|[\w@.%()-])+/iy;
export const ROUTINE = /(?:FUNCTION|PROC|PROCEDURE|TRIGGER|EVENT|PACKAGE|RULE|TYPE\s+BODY)\b/iy;
/** A copied column takes about as much memory as this many characters. */
const COLUMN_COST = 20;

/** Reads what CREATE declares about tables and types, and passes over the rest. */
export function readCreate(sql: SqlTokens, database: Database, verb: Span): void {
  do sql.next();
  while (sql.match(MODIFIER) ?? sql.match(DEFINER));
  if (sql.done) sql.expected('what to create');
  if (sql.sees(ROUTINE)) return skipRoutine(sql, verb.start);
  if (sql.takeWord('TABLE')) readTable(sql, database, verb);
  else if (sql.takeWord('TYPE')) readTypeDeclaration(sql, database);
  else if (sql.takeWord('DOMAIN')) readDomain(sql, database);
  skipStatement(sql);
}

function readTable(sql: SqlTokens, database: Database, verb: Span): void {
  const isOptional = sql.takeWords('IF', 'NOT', 'EXISTS');
  const id = sql.readQualifiedName('a table name');
  const earlier = database.findExactly(id);
  if (earlier?.isDeclared && isOptional && !earlier.droppedAt) return;
  const isCopied = (): void =>
    sql.session.warn(`CREATE TABLE ... AS is not applied, so "${id.name}" lacks its rows`, verb);
  const word = sql.peekWord();
  if (word === 'AS' || word === 'SELECT') return isCopied();
  if (word === 'OF') return;

  const table = declare(sql, database, id, earlier);
  if (sql.takeWords('PARTITION', 'OF')) {
    const parent = copyColumns(sql, database, table);
    table.partitionOf = parent?.partitionOf ?? parent;
    return;
  }
  if (sql.takeWord('LIKE')) return void copyColumns(sql, database, table);
  if (sql.next() !== Char.OpenParen) sql.expected('"(" and the columns');
  sql.readList(() => {
    if (sql.takeWord('LIKE')) copyColumns(sql, database, table);
    // SQL Server allows a comma after the last column.
    else if (sql.next() !== Char.CloseParen) readTableItem(sql, database, table);
    skipItem(sql);
  });
  while (!atStatementEnd(sql)) {
    if (sql.takeWord('INHERITS')) inherit(sql, database, table);
    else if (sql.takeWords('AS', 'SELECT')) return isCopied();
    else if (!sql.takeWord('COMMENT')) sql.skipTerm();
    else if (sql.takeSymbol(Char.Equals) || sql.peek() === Char.SingleQuote)
      table.description = readText(sql) || undefined;
  }
}

/** A table that is dropped and created again starts empty. Rows that came before any other CREATE are kept. */
function declare(sql: SqlTokens, database: Database, id: QualifiedName, earlier: Table | undefined): Table {
  if (earlier) database.remove(earlier);
  const table = database.add(id, true);
  if (!earlier?.droppedAt) for (const row of earlier?.rows ?? []) table.rows.push(row);
  else if (earlier.rows.length > 0) {
    sql.session.warn(`"${id.name}" is dropped and created again, so its earlier rows were left out`, earlier.droppedAt);
  }
  return table;
}

/** Reads a table's name, and gives `table` its columns. */
function copyColumns(sql: SqlTokens, database: Database, table: Table): Table | undefined {
  const id = sql.readQualifiedName('a table name');
  const source = database.find(id);
  if (!source?.isDeclared || source === table) {
    sql.session.warn(
      `"${id.name}" is not declared, so the columns that "${table.id.name}" takes from it are unknown`,
      id.at,
    );
    table.isDeclared = false;
    return undefined;
  }
  sql.expansion.spend(source.columns.size * COLUMN_COST, id.at);
  for (const column of source.columns) table.add({ ...column });
  return source;
}

/** The parents' columns come first. */
function inherit(sql: SqlTokens, database: Database, table: Table): void {
  const own = [...table.columns];
  for (const column of own) table.remove(column);
  sql.readList(() => copyColumns(sql, database, table));
  for (const column of own) table.add(column);
}

function readTypeDeclaration(sql: SqlTokens, database: Database): void {
  const id = sql.readQualifiedName('a type name');
  if (sql.takeWords('AS', 'ENUM')) {
    addType(database, id, { scalar: 'string', enumeration: { name: id.name, values: readLabels(sql), at: id.at } });
  } else if (sql.takeWord('FROM')) {
    addType(database, id, readType(sql, database));
  }
}

function readDomain(sql: SqlTokens, database: Database): void {
  const id = sql.readQualifiedName('a domain name');
  sql.takeWord('AS');
  const type = { ...readType(sql, database) };
  while (!atStatementEnd(sql)) {
    if (sql.takeWords('NOT', 'NULL')) type.notNull = true;
    else sql.skipTerm();
  }
  addType(database, id, type);
}

function addType(database: Database, { schema, name }: QualifiedName, type: ColumnType): void {
  database.types.set(name.toLowerCase(), type);
  if (schema) database.types.set(`${schema}.${name}`.toLowerCase(), type);
}
