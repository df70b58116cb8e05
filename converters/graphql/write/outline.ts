import {
  type Context,
  isNamedType,
  type NamedType,
  reachableTypes,
  type RecordType,
  type Schema,
  type Slot,
  type Type,
  typesToDeclare,
} from 'chainbook/plugin';

/** What a schema for an API declares, in order. */
export interface Outline {
  types: NamedType[];
  roots: RecordType[];
}

/**
 * For GraphQL and proto alike, in which only a record can be the top of a document. Any other top, such as a list of
 * numbers, is put in a record.
 */
export function outlineOf(schema: Schema, isOpaque: (type: Type) => boolean, context: Context): Outline {
  const { document, envelope, roots } = schema;
  for (const table of envelope?.fields ?? []) {
    if (holdsRecord(table.type)) continue;
    context.warning(`${JSON.stringify(table.name)} is empty, so it has no type, and was left out`, table.at);
  }
  const types = typesToDeclare(schema, isOpaque);
  if (!document || roots.length > 0 || isNamedType(document.type)) return { types, roots };
  const wrapper = wrap(schema, document);
  context.info(`the top level is no object with fields, so it is the field "${wrapper.fields[0].name}" of a type`, []);
  return { types: [wrapper, ...types], roots: [wrapper] };
}

function holdsRecord(type: Type): boolean {
  return reachableTypes([type], isNamedType).length > 0;
}

function wrap({ aliases }: Schema, document: Slot): RecordType {
  const name = aliases?.find(({ type }) => type === document.type)?.name ?? 'Root';
  const isMany = document.type.kind === 'list' || document.type.kind === 'map';
  const field = { ...document, name: isMany ? 'values' : 'value', optional: false, at: [] };
  return { kind: 'record', name, fields: [field], at: [] };
}
