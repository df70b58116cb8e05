import {
  type Context,
  type EnumType,
  type Field,
  inferSchema,
  isIdKey,
  pascalCase,
  reachableTypes,
  type RecordType,
  type Scalar,
  scalarType,
  type Schema,
  singular,
  type Slot,
  type Type,
  type Value,
  ValueRecord,
} from 'chainbook/plugin';
import type { DialectOptions } from './options.ts';
import { readTables } from './read.ts';
import type { Column, Table } from './table.ts';
import { type ColumnType, type EnumDeclaration, UNDECLARED } from './values/types.ts';

const ID_SCALARS: readonly Scalar[] = ['string', 'uuid', 'int32', 'uint32', 'int64', 'uint64', 'bigint', 'decimal'];

/** The types of a script's tables: as declared, and from the rows where the script declares none. */
export function readSqlSchema(text: string, options: DialectOptions, context: Context): Schema {
  const builder = new TableTypes();
  const tables = [...readTables(text, options, context)];
  // A partition has the columns of its parent, which is declared before it or attached to it later.
  const wholes = tables.filter(([, table]) => !table.partitionOf);
  const records = new Map(wholes.map(([name, table]) => [table, builder.record(name, table)]));
  const fields = tables.map(([name, table]): Field => {
    const type = records.get(table.partitionOf ?? table) ?? builder.record(name, table);
    if (!records.has(table.partitionOf ?? table)) records.set(table, type);
    return { name, ...listOf(type), optional: false, at: table.id.at };
  });
  const roots = [...records.values()];
  const envelope: RecordType | undefined =
    fields.length > 1 ? { kind: 'record', name: 'Root', fields, at: 0 } : undefined;
  const document = envelope ? { type: envelope, nullable: false } : listOf(roots[0]);
  return { types: reachableTypes([...roots, document.type]), roots, document, envelope, operations: [] };
}

function listOf(type: Type, nullableItems = false): Slot {
  return { type: { kind: 'list', item: { type, nullable: nullableItems } }, nullable: false };
}

class TableTypes {
  private readonly enums = new Map<EnumDeclaration, EnumType>();

  record(name: string, table: Table): RecordType {
    const { description, id, rows } = table;
    const typeName = pascalCase(singular(name)) || name;
    const record: RecordType = { kind: 'record', name: typeName, description, fields: [], at: id.at };
    const seen = valuesByKey(rows);
    for (const column of table.columns) {
      const values = seen.get(column.name) ?? [];
      const isRequired = Boolean(column.notNull || column.isPrimaryKey);
      const { type, nullable } = this.slot(column, values, record);
      record.fields.push({
        name: column.name,
        type: markedAsId(type, column),
        nullable: !isRequired && (nullable || column.type !== UNDECLARED || table.isDeclared),
        optional: !isRequired && values.length < rows.length,
        isKey: column.isPrimaryKey,
        description: column.description,
        at: column.at,
      });
    }
    return record;
  }

  private slot(column: Column, values: Value[], owner: RecordType): Slot {
    const { scalar, refinements, item } = column.type;
    const declared = { type: this.declared(column.type, column, owner), nullable: true };
    if (item) return item.scalar === 'any' ? declared : deepened(declared, values);
    if (scalar !== 'unknown' && !refinements) return declared;
    const inferred = inferredSlot(column, values, owner);
    if (!refinements) return inferred;
    return inferred.type.kind === 'scalar' && refinements.includes(inferred.type.scalar) ? inferred : declared;
  }

  private declared({ scalar, item, enumeration }: ColumnType, column: Column, owner: RecordType): Type {
    // SQL cannot declare that an array's items are never null.
    if (item) return listOf(this.declared(item, column, owner), true).type;
    if (!enumeration || enumeration.values.length === 0) return scalarType(scalar);
    let type = this.enums.get(enumeration);
    if (!type) {
      const { name, at, description } = enumeration;
      const naming = name ? { name: pascalCase(name) || name } : { name: column.name, parent: owner };
      const values = [...new Set(enumeration.values)].map((value) => ({ name: value, at }));
      type = { kind: 'enum', ...naming, values, description, at };
      this.enums.set(enumeration, type);
    }
    return type;
  }
}

/** PostgreSQL declares an array of any number of dimensions as `integer[]`, so only the rows can tell. */
function deepened(slot: Slot, values: Value[]): Slot {
  const items = values.flatMap((value) => (Array.isArray(value) ? value : []));
  if (!items.some(Array.isArray)) return slot;
  const item = slot.type.kind === 'list' && slot.type.item.type.kind === 'list' ? slot.type.item : slot;
  return { ...slot, type: { kind: 'list', item: deepened(item, items) } };
}

function valuesByKey(rows: readonly ValueRecord[]): Map<string, Value[]> {
  const columns = new Map<string, Value[]>();
  for (const { keys, values } of rows) {
    for (let index = 0; index < keys.length; index++) {
      const column = columns.get(keys[index]);
      if (column) column.push(values[index]);
      else columns.set(keys[index], [values[index]]);
    }
  }
  return columns;
}

/** What inference makes of one column, moved into the table's own record. */
function inferredSlot(column: Column, values: Value[], owner: RecordType): Slot {
  const keys = [column.name];
  const rows = values.map((value) => new ValueRecord(keys, [value]));
  const { roots, types } = inferSchema(rows, { root: owner.name });
  for (const type of types) {
    if (type.parent === roots[0]) type.parent = owner;
    type.at = column.at;
    if (type.kind === 'record') for (const field of type.fields) field.at = column.at;
  }
  return roots.at(0)?.fields.at(0) ?? { type: scalarType('unknown'), nullable: true };
}

function markedAsId(type: Type, { name, isPrimaryKey, isForeignKey }: Column): Type {
  if (type.kind !== 'scalar' || !ID_SCALARS.includes(type.scalar)) return type;
  return isPrimaryKey || isForeignKey || isIdKey(name) || type.scalar === 'uuid' ? { ...type, isId: true } : type;
}
