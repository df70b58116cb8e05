import { Char, type Span, type Value } from 'chainbook/plugin';
import type { Database } from '../database.ts';
import type { Column, QualifiedName } from '../table.ts';
import { type Cell, toValue } from '../values/convert.ts';
import { UNDECLARED } from '../values/types.ts';
import { atStatementEnd, skipStatement } from './boundaries.ts';
import { measureConstantRows, takeAlias } from './constant-select.ts';
import { ExpressionReader } from './expressions.ts';
import { STATEMENT_WORDS } from './keywords.ts';
import { type Destination, openTarget, readColumnNames, type RowTarget } from './rows.ts';
import type { SqlTokens } from './tokens.ts';

const MODIFIERS = /(?:LOW_PRIORITY|HIGH_PRIORITY|DELAYED|IGNORE|OR\s+(?:REPLACE|IGNORE|ABORT|FAIL|ROLLBACK))\s/iy;
const QUERY = /[(\s]*(?:SELECT|WITH)\b(?!\s*[,)])|(?:TABLE|EXEC|EXECUTE)\b/iy;
const TAIL = /(?:ON|RETURNING|AS|LOG|OPTION)\b/iy;
const ONE_ROW_SOURCE = /SELECT\s+(?:\*|\d+|NULL)\s+FROM\s+(?:sys\.)?dual\b(?!\s*(?:WHERE|CONNECT)\b)/iy;

/** Reads INSERT and REPLACE in all their forms. */
export class InsertReader {
  private readonly expressions: ExpressionReader;
  /** The last statement up to its VALUES. Dumps repeat it for every row. */
  private last: { head: string; target: RowTarget } | undefined = undefined;

  constructor(
    private readonly sql: SqlTokens,
    private readonly database: Database,
  ) {
    this.expressions = new ExpressionReader(sql, database);
  }

  /** Reads a statement that starts just as the one before it did, if this is one. */
  readRepeat(): boolean {
    const { sql, last } = this;
    // For a text this long, comparing a slice is several times quicker than `startsWith`.
    if (!last || sql.text.slice(sql.pos, sql.pos + last.head.length) !== last.head) return false;
    sql.pos += last.head.length;
    this.readRows(last.target);
    return true;
  }

  /** Call after any other statement, which may have changed what a name means. */
  forget(): void {
    this.last = undefined;
  }

  /** Reads on from the statement's first word, which is at `verb`. */
  read(verb: Span): void {
    const { sql } = this;
    do sql.next();
    while (sql.match(MODIFIERS));
    if (sql.takeWord('ALL') || sql.takeWords('FIRST', 'WHEN')) return this.readMultiTable(verb);
    sql.takeWord('INTO');
    const destination = this.readDestination();
    if (sql.takeWord('VALUES') || sql.takeWord('VALUE')) {
      const head = sql.text.slice(verb.start, sql.pos);
      const target = this.open(destination);
      // Without names, which columns are meant may depend on the length of the row.
      const isFixed = destination.columns ?? [...target.table.columns].every((column) => !column.isGenerated);
      if (isFixed && target.columns.length > 0 && /S$/i.test(head)) this.last = { head, target };
      this.readRows(target);
    } else if (sql.takeWords('DEFAULT', 'VALUES')) {
      this.open({ id: destination.id, columns: [] }).add([]);
      this.finish();
    } else if (sql.takeWord('SET')) {
      this.readAssignments(destination.id);
    } else if (sql.sees(QUERY)) {
      this.readQuery(destination, verb);
    } else {
      sql.expected('VALUES');
    }
  }

  private readDestination(): Destination {
    const { sql } = this;
    const id = sql.readQualifiedName('a table name');
    if (sql.takeWord('AS')) sql.readName('an alias');
    // Partitions, and SQL Server's table hints.
    if (sql.takeWord('PARTITION') || (sql.session.dialect === 'sqlserver' && sql.takeWord('WITH'))) sql.skipTerm();
    const columns = sql.next() === Char.OpenParen && !sql.sees(QUERY) ? readColumnNames(sql) : undefined;
    if (sql.takeWord('OVERRIDING') && !sql.takeWords('SYSTEM', 'VALUE')) sql.takeWords('USER', 'VALUE');
    if (sql.takeWord('OUTPUT'))
      while (!atStatementEnd(sql) && !/^(VALUES|SELECT)$/.test(sql.peekWord())) sql.skipTerm();
    return { id, columns };
  }

  private open(destination: Destination): RowTarget {
    return openTarget(this.sql, this.database, destination, () => this.countValues());
  }

  /** The length of the row that starts here. Does not move. */
  private countValues(): number {
    const { sql } = this;
    const { pos } = sql;
    sql.takeWord('ROW');
    sql.expectSymbol(Char.OpenParen, '"(" and a row of values');
    let count = Number(sql.next() !== Char.CloseParen);
    for (let squares = 0; sql.next() !== Char.CloseParen && sql.peek() !== Char.Semicolon && !sql.done;) {
      sql.skipTerm();
      squares += Number(sql.previous === '[') - Number(sql.previous === ']');
      count += Number(sql.previous === ',' && squares === 0);
    }
    sql.pos = pos;
    return count;
  }

  private readRows(target: RowTarget): void {
    do target.add(this.readRow(target));
    while (this.sql.takeSymbol(Char.Comma));
    this.finish();
  }

  private readRow(target: RowTarget): Value[] {
    const { sql } = this;
    if (sql.next() !== Char.OpenParen && !(sql.takeWord('ROW') && sql.next() === Char.OpenParen)) {
      sql.expected('"(" and a row of values');
    }
    const start = sql.pos++;
    const values = sql.next() === Char.CloseParen ? [] : this.readValues(target, false);
    sql.expectSymbol(Char.CloseParen, '"," or ")"');
    if (values.length !== target.columns.length) throw target.wrongLength(values.length, start);
    return values;
  }

  private readValues(target: RowTarget, isBare: boolean): Value[] {
    const { sql } = this;
    const { session } = sql;
    const { columns, labels } = target;
    const values = new Array<Value>(columns.length);
    let count = 0;
    sql.enter();
    session.isInRow = true;
    do {
      if (count < columns.length) {
        session.column = labels[count];
        values[count] = toValue(this.readCell(columns[count], isBare), columns[count].type, session);
      } else {
        values[count] = toValue(this.expressions.readCell(isBare), UNDECLARED, session);
      }
      count++;
      if (isBare) takeAlias(sql);
    } while (sql.takeSymbol(Char.Comma));
    session.isInRow = false;
    sql.leave();
    if (count < values.length) values.length = count;
    return values;
  }

  private readCell({ defaultAt }: Column, isBare: boolean): Cell {
    const { sql } = this;
    if (defaultAt !== undefined && (sql.next() | 0x20) === 0x64 && sql.peekWord() === 'DEFAULT') {
      const start = (sql.session.valueStart = sql.pos);
      sql.pos = defaultAt;
      const constant = this.expressions.readDefault();
      sql.expansion.spend(sql.pos - defaultAt, start);
      sql.pos = start;
      if (constant !== undefined && sql.takeWord('DEFAULT')) return constant;
    }
    return this.expressions.readCell(isBare);
  }

  /** MySQL's `SET a = 1, b = 2`. */
  private readAssignments(id: QualifiedName): void {
    const { sql } = this;
    const { session } = sql;
    const columns: QualifiedName[] = [];
    const cells: [Cell, start: number][] = [];
    session.isInRow = true;
    do {
      const column = sql.readQualifiedName('a column name');
      sql.expectSymbol(Char.Equals, '"="');
      session.column = `${id.name}.${column.name}`;
      columns.push(column);
      cells.push([this.expressions.readCell(true), session.valueStart]);
    } while (sql.takeSymbol(Char.Comma));
    session.isInRow = false;
    const target = this.open({ id, columns });
    const values = cells.map(([cell, start], index) => {
      session.valueStart = start;
      session.column = target.labels[index];
      return toValue(cell, target.columns[index].type, session);
    });
    target.add(values);
    this.finish();
  }

  private readQuery(destination: Destination, verb: Span): void {
    const { sql } = this;
    const measured = measureConstantRows(sql);
    if (!measured) {
      return this.passOver(
        `INSERT ... SELECT is not applied, so its rows are missing from "${destination.id.name}"`,
        verb,
      );
    }
    const target = openTarget(sql, this.database, destination, () => measured.width);
    for (const start of measured.rowStarts) {
      sql.pos = start;
      const values = this.readValues(target, true);
      if (values.length !== target.columns.length) throw target.wrongLength(values.length, start);
      target.add(values);
    }
    sql.pos = measured.end;
    this.finish();
  }

  /** Oracle's `INSERT ALL INTO a VALUES (…) INTO b VALUES (…) SELECT * FROM dual`. */
  private readMultiTable(verb: Span): void {
    const { sql } = this;
    const { pos } = sql;
    const isConditional = sql.peekWord() !== 'INTO';
    while (!atStatementEnd(sql) && sql.peekWord() !== 'SELECT') sql.skipTerm();
    if (sql.peekWord() !== 'SELECT') sql.expected('the SELECT that ends INSERT ALL');
    if (isConditional || !sql.sees(ONE_ROW_SOURCE)) {
      return this.passOver('INSERT ... SELECT is not applied, so its rows are missing', verb);
    }
    sql.pos = pos;
    while (sql.takeWord('INTO')) {
      const destination = this.readDestination();
      if (!sql.takeWord('VALUES')) sql.expected('VALUES');
      const target = this.open(destination);
      target.add(this.readRow(target));
    }
    sql.next();
    if (!sql.match(ONE_ROW_SOURCE)) sql.expected('INTO or SELECT');
    this.finish();
  }

  private passOver(message: string, verb: Span): void {
    this.sql.session.warn(message, verb);
    skipStatement(this.sql);
  }

  private finish(): void {
    const { sql } = this;
    sql.previous = ')';
    if (atStatementEnd(sql)) return;
    if (sql.sees(TAIL)) skipStatement(sql);
    else if (!STATEMENT_WORDS.has(sql.peekWord())) sql.expected('"," before another row, or ";"');
  }
}
