import { Char, type Span } from 'chainbook/plugin';
import type { Database } from '../database.ts';
import type { Column, Table } from '../table.ts';
import { UNTYPED } from '../values/types.ts';
import { atItemEnd, skipItem, skipRoutine, skipStatement } from './boundaries.ts';
import { readAttribute, readColumn, readTableItem } from './columns.ts';
import { ROUTINE } from './create.ts';
import { readSetting } from './settings.ts';
import type { SqlTokens } from './tokens.ts';
import { readText, readType } from './type-names.ts';

const NOT_A_COLUMN = /(?:CONSTRAINT|PRIMARY|FOREIGN|UNIQUE|CHECK|INDEX|KEY|PARTITION)\b/iy;

/** Applies what ALTER changes in a declaration. Rows that were read before it stay as they were. */
export function readAlter(sql: SqlTokens, database: Database, verb: Span): void {
  sql.next();
  if (sql.session.dialect === 'sqlserver' && sql.sees(ROUTINE)) return skipRoutine(sql, verb.start);
  if (sql.takeWords('SESSION', 'SET')) return readSetting(sql, database);
  if (sql.takeWord('TYPE')) addEnumValue(sql, database);
  if (sql.takeWord('TABLE')) {
    sql.takeWords('IF', 'EXISTS');
    sql.takeWord('ONLY');
    const table = database.find(sql.readQualifiedName('a table name'));
    if (table?.isDeclared) new TableAlteration(sql, database, table, verb).read();
  }
  skipStatement(sql);
}

function addEnumValue(sql: SqlTokens, database: Database): void {
  const { enumeration } = database.types.get(sql.readQualifiedName('a type name').name.toLowerCase()) ?? {};
  if (!sql.takeWords('ADD', 'VALUE')) return;
  sql.takeWords('IF', 'NOT', 'EXISTS');
  const value = readText(sql);
  if (value !== undefined) enumeration?.values.push(value);
}

class TableAlteration {
  constructor(
    private readonly sql: SqlTokens,
    private readonly database: Database,
    private readonly table: Table,
    private readonly verb: Span,
  ) {}

  read(): void {
    const { sql } = this;
    if (!sql.takeWords('WITH', 'CHECK')) sql.takeWords('WITH', 'NOCHECK');
    // SQL Server says ADD once for a whole list.
    const addsAll = sql.session.dialect === 'sqlserver' && sql.peekWord() === 'ADD';
    do {
      if (sql.takeWord('ADD') || addsAll) this.each(() => readTableItem(sql, this.database, this.table));
      else if (sql.takeWord('MODIFY')) this.each(() => this.modify());
      else if (sql.takeWord('CHANGE')) this.each(() => this.change());
      else if (sql.takeWord('ALTER')) this.each(() => this.alterColumn());
      else if (sql.takeWord('DROP')) this.each(() => this.drop());
      else if (sql.takeWord('RENAME')) this.rename();
      else if (sql.takeWords('ATTACH', 'PARTITION')) this.attach();
      skipItem(sql);
    } while (sql.takeSymbol(Char.Comma));
  }

  /** Oracle puts one or more items in brackets. */
  private each(readItem: () => void): void {
    const { sql } = this;
    sql.takeWord('COLUMN');
    if (!sql.takeWords('IF', 'NOT', 'EXISTS')) sql.takeWords('IF', 'EXISTS');
    if (sql.next() !== Char.OpenParen) return readItem();
    sql.readList(() => {
      readItem();
      skipItem(sql);
    });
  }

  private readKnownColumn(): Column | undefined {
    const { sql } = this;
    const isNamed = sql.previous === 'COLUMN';
    sql.next();
    return !isNamed && sql.sees(NOT_A_COLUMN) ? undefined : this.table.column(sql.readName('a column name'));
  }

  private modify(): void {
    const { pos } = this.sql;
    const column = this.readKnownColumn();
    this.sql.pos = pos;
    if (column) this.redeclare(column);
  }

  private change(): void {
    const column = this.readKnownColumn();
    if (column) this.renameColumn(column, this.redeclare(column));
  }

  /** Returns the name that the new declaration has. */
  private redeclare(column: Column): string {
    const { name, type, ...attributes } = readColumn(this.sql, this.database);
    // Only Oracle keeps what the new declaration leaves out.
    if (type !== UNTYPED) Object.assign(column, { type }, this.sql.session.dialect !== 'oracle' && { notNull: false });
    Object.assign(column, attributes);
    return name;
  }

  private alterColumn(): void {
    const { sql } = this;
    const column = this.readKnownColumn();
    if (!column) return;
    if (sql.takeWords('SET', 'NOT', 'NULL')) column.notNull = true;
    else if (sql.takeWords('DROP', 'NOT', 'NULL')) column.notNull = false;
    else if (sql.takeWords('SET', 'DEFAULT')) column.defaultAt = sql.pos;
    else if (sql.takeWords('DROP', 'DEFAULT')) column.defaultAt = undefined;
    else if (sql.takeWord('TYPE') || sql.takeWords('SET', 'DATA', 'TYPE')) column.type = readType(sql, this.database);
    else if (sql.session.dialect === 'sqlserver' && !/^(?:ADD|DROP)$/.test(sql.peekWord())) {
      Object.assign(column, { type: readType(sql, this.database), notNull: false });
      while (!atItemEnd(sql)) readAttribute(sql, column);
    }
  }

  private drop(): void {
    const column = this.readKnownColumn();
    if (!column) return;
    this.table.remove(column);
    this.warnOfEarlierRows(column);
  }

  private rename(): void {
    const { sql, table } = this;
    if (sql.takeWord('TO') || sql.takeWord('AS')) {
      return this.database.rename(table, { ...table.id, name: sql.readQualifiedName('a table name').name });
    }
    sql.takeWord('COLUMN');
    const column = this.readKnownColumn();
    if (column && sql.takeWord('TO')) this.renameColumn(column, sql.readName('a column name'));
  }

  private renameColumn(column: Column, name: string): void {
    if (name === column.name) return;
    const namesake = this.table.column(name);
    if (namesake?.name === name)
      this.sql.fail(`"${this.table.id.name}" already has a column "${name}"`, this.verb.start);
    this.warnOfEarlierRows(column);
    this.table.rename(column, name);
  }

  private attach(): void {
    const partition = this.database.find(this.sql.readQualifiedName('a table name'));
    if (partition && partition !== this.table) partition.partitionOf = this.table.partitionOf ?? this.table;
  }

  private warnOfEarlierRows({ name }: Column): void {
    const { rows, id } = this.table;
    if (rows.length > 0) {
      this.sql.session.warn(
        `ALTER TABLE is not applied to earlier rows of "${id.name}", which keep "${name}"`,
        this.verb,
      );
    }
  }
}
