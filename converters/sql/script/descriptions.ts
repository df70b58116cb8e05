import { Char } from 'chainbook/plugin';
import type { Database } from '../database.ts';
import { atStatementEnd, skipStatement } from './boundaries.ts';
import type { SqlTokens } from './tokens.ts';
import { readText } from './type-names.ts';

/** COMMENT ON, for tables, columns and enums. */
export function readComment(sql: SqlTokens, database: Database): void {
  const kind = sql.takeWord('ON') ? sql.peekWord() : '';
  if (kind === 'TABLE' || kind === 'COLUMN' || kind === 'TYPE') {
    sql.skipToken();
    const id = sql.readQualifiedName('a name');
    const owner = kind === 'COLUMN' ? { name: id.schema ?? '', schema: id.database, at: id.at } : id;
    const table = database.find(owner);
    const subject = {
      TABLE: table,
      COLUMN: table?.column(id.name),
      TYPE: database.types.get(id.name.toLowerCase())?.enumeration,
    }[kind];
    if (subject && sql.takeWord('IS')) subject.description = readText(sql) || undefined;
  }
  skipStatement(sql);
}

/** The arguments of SQL Server's sp_addextendedproperty, in their usual order: a property, its value, and its owners. */
export function readExtendedProperty(sql: SqlTokens, database: Database): void {
  const at = { start: sql.pos, end: sql.pos };
  const args: string[] = [];
  while (!atStatementEnd(sql)) {
    const argument = sql.peek() === Char.OpenBracket ? sql.readName('a name') : readText(sql);
    if (argument === undefined) sql.skipTerm();
    else args.push(argument);
  }
  const [property, description, , schema, kind = '', name = '', part, columnName] = args;
  const table =
    property === 'MS_Description' && /^table$/i.test(kind) ? database.find({ name, schema, at }) : undefined;
  const subject = part === undefined ? table : /^column$/i.test(part) ? table?.column(columnName ?? '') : undefined;
  if (subject) subject.description = description;
}
