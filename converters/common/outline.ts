import {
  type Context,
  InputError,
  type NamedType,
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
 * numbers, is put in a record, which takes `rootName`.
 */
export function outlineOf(
  schema: Schema,
  isOpaque: (type: Type) => boolean,
  rootName: string | undefined,
  context: Context,
): Outline {
  const { document, envelope, roots } = schema;
  for (const table of envelope?.fields ?? []) {
    if (innermost(table.type).kind !== 'scalar') continue;
    context.warning(`${JSON.stringify(table.name)} is empty, so it has no type, and was left out`, table.at);
  }
  if (document && roots.length > 0 && innermost(document.type).kind === 'mixed') {
    context.warning('the top level mixes objects with other values, and only the objects have a type', []);
  }
  const types = typesToDeclare(schema, isOpaque);
  if (!document && types.length + schema.operations.length === 0) {
    throw new InputError('expected an object type or an enum, but the schema has none');
  }
  if (!document || roots.length > 0 || document.type.kind === 'union' || document.type.kind === 'record')
    return { types, roots };
  const wrapper = wrap(document, rootName || schema.aliases?.find(({ type }) => type === document.type)?.name);
  context.info(`the top level is no object with fields, so it is the field "${wrapper.fields[0].name}" of a type`, []);
  return { types: [wrapper, ...types], roots: [wrapper] };
}

/** What is under any lists and maps. */
export function innermost(type: Type): Type {
  if (type.kind !== 'list' && type.kind !== 'map') return type;
  return innermost((type.kind === 'list' ? type.item : type.value).type);
}

function wrap(document: Slot, name = 'Root'): RecordType {
  const isMany = document.type.kind === 'list' || document.type.kind === 'map';
  const field = { ...document, name: isMany ? 'values' : 'value', optional: false, at: [] };
  return { kind: 'record', name, fields: [field], at: [] };
}
