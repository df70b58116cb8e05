import { NameScope, type Span, type ValueRecord } from 'chainbook/plugin';
import { type ColumnType, UNDECLARED } from './values/types.ts';

const DEFAULT_SCHEMAS = ['', 'public', 'dbo', 'main'];

export interface QualifiedName {
  name: string;
  schema?: string;
  database?: string;
  at: Span;
}

export interface Column {
  name: string;
  type: ColumnType;
  at: Span;
  notNull?: boolean;
  isPrimaryKey?: boolean;
  isForeignKey?: boolean;
  /** The database fills it in, so an INSERT that names no columns may leave it out. */
  isGenerated?: boolean;
  /** Where the expression after DEFAULT starts. It is read only if a row asks for it. */
  defaultAt?: number;
  description?: string;
}

export class Table {
  readonly rows: ValueRecord[] = [];
  /** In declared order, followed by any that only rows name. */
  readonly columns = new Set<Column>();
  /** The key lists of its rows, so that statements with the same columns share one. */
  readonly keyLists = new Map<string, readonly string[]>();
  /** Stand-ins for the columns of a table that is not declared, as many as its first row had. */
  numberedColumns?: Column[];
  isDeclared = false;
  droppedAt?: Span;
  partitionOf?: Table;
  description?: string;
  private readonly byName = new Map<string, Column>();
  private readonly byFoldedName = new Map<string, Column>();

  constructor(public id: QualifiedName) {}

  /** Of names that differ only in case, the exact one wins. */
  column(name: string): Column | undefined {
    return this.byName.get(name) ?? this.byFoldedName.get(name.toLowerCase());
  }

  /** Adds a column, or declares anew the one of just this name. */
  add(column: Column): Column {
    const earlier = this.byName.get(column.name);
    if (earlier) return Object.assign(earlier, column);
    this.columns.add(column);
    this.index(column);
    return column;
  }

  addUndeclared(name: string, at: Span): Column {
    return this.byName.get(name) ?? this.add({ name, type: UNDECLARED, at });
  }

  remove(column: Column): void {
    this.columns.delete(column);
    this.byName.delete(column.name);
    this.byFoldedName.delete(column.name.toLowerCase());
  }

  rename(column: Column, name: string): void {
    this.byName.delete(column.name);
    this.byFoldedName.delete(column.name.toLowerCase());
    column.name = name;
    this.index(column);
  }

  private index(column: Column): void {
    this.byName.set(column.name, column);
    this.byFoldedName.set(column.name.toLowerCase(), column);
  }
}

/** The tables and types of a script, and the rules by which its names find them. */
export class Database {
  readonly tables = new Set<Table>();
  /** Enums, domains and aliases, by lower-case name, with and without their schema. */
  readonly types = new Map<string, ColumnType>();
  /** What USE, \connect and search_path have chosen. */
  currentDatabase = '';
  currentSchema = '';
  private readonly byPath = new Map<string, Table>();
  private readonly byFoldedPath = new Map<string, Table>();
  private readonly declaredByName = new Map<string, Table>();

  /** The table that a statement means, which may have been declared with more or less of a prefix. */
  find(id: QualifiedName): Table | undefined {
    const path = this.path(id);
    const found = this.byPath.get(path) ?? this.byFoldedPath.get(path.toLowerCase());
    if (found) return found;
    const namesake = this.declaredByName.get(id.name.toLowerCase());
    return namesake && (!id.schema || !namesake.id.schema) ? namesake : undefined;
  }

  findExactly(id: QualifiedName): Table | undefined {
    return this.byPath.get(this.path(id));
  }

  add(id: QualifiedName, isDeclared: boolean): Table {
    const table = new Table(id);
    table.isDeclared = isDeclared;
    this.tables.add(table);
    this.rename(table, id);
    return table;
  }

  /** A printed result, which no statement can name. */
  addResult(name: string, at: Span): Table {
    const table = new Table({ name, at });
    this.tables.add(table);
    return table;
  }

  rename(table: Table, id: QualifiedName): void {
    if (this.findExactly(table.id) === table) this.forget(table);
    const path = this.path(id);
    table.id = { ...id, schema: id.schema ?? this.currentSchema, database: id.database ?? this.currentDatabase };
    this.byPath.set(path, table);
    this.byFoldedPath.set(path.toLowerCase(), table);
    if (table.isDeclared) this.declaredByName.set(id.name.toLowerCase(), table);
  }

  remove(table: Table): void {
    this.tables.delete(table);
    this.forget(table);
  }

  /** Each table under its own name, with as much of a prefix as tells it from the others. */
  namedTables(): Map<string, Table> {
    const spellings = [...this.tables].map((table) => {
      const { database, schema, name } = table.id;
      const names = [[name], [schema, name], [database, schema, name]].map((parts) => parts.filter(Boolean).join('.'));
      return { table, names: [...new Set(names)] };
    });
    const uses = new Map<string, number>();
    for (const { names } of spellings) for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
    const scope = new NameScope();
    return new Map(
      spellings.map(({ table, names }) => {
        const name = names.find((spelling) => uses.get(spelling) === 1) ?? names[names.length - 1];
        return [scope.claim(name, '_'), table];
      }),
    );
  }

  private forget(table: Table): void {
    const path = this.path(table.id);
    this.byPath.delete(path);
    this.byFoldedPath.delete(path.toLowerCase());
    this.declaredByName.delete(table.id.name.toLowerCase());
  }

  private path({ name, schema = this.currentSchema, database = this.currentDatabase }: QualifiedName): string {
    return `${database}\0${DEFAULT_SCHEMAS.includes(schema.toLowerCase()) ? '' : schema}\0${name}`;
  }
}
