import { isNamedType, type NamedType, type Operation, type Schema, type Slot, type Type } from './schema.ts';

function innerTypes(type: Type): Type[] {
  switch (type.kind) {
    case 'list':
      return [type.item.type];
    case 'map':
      return [type.value.type];
    case 'mixed':
      return type.options;
    case 'record':
      return type.fields.flatMap((field) => [field, ...(field.arguments ?? [])]).map(typeOf);
    case 'union':
      return [...type.members, ...(type.sharedFields ?? []).map(typeOf)];
    default:
      return [];
  }
}

function typeOf(slot: Slot): Type {
  return slot.type;
}

function operationTypes(operation: Operation): Type[] {
  return [...operation.arguments, ...(operation.result ? [operation.result] : [])].map(typeOf);
}

/** The named types among `starts` and inside them, nearest first. It does not look into an opaque type. */
export function reachableTypes(starts: readonly Type[], isOpaque: (type: Type) => boolean = () => false): NamedType[] {
  const named = new Set<NamedType>();
  const seen = new Set<Type>();
  const lookInto = (type: Type): void => {
    if (!isOpaque(type)) innerTypes(type).forEach(meet);
  };
  // A list is no step away, so that types come in the order in which fields mention them.
  const meet = (type: Type): void => {
    if (isNamedType(type)) named.add(type);
    else if (type.kind !== 'scalar' && !seen.has(type)) {
      seen.add(type);
      lookInto(type);
    }
  };
  starts.forEach(meet);
  named.forEach(lookInto);
  return [...named];
}

/**
 * The types that an API schema has to declare, if it writes opaque types (mixed values, say) as one catch-all. Leaves
 * out the envelope, and a document's types that occur only inside opaque ones.
 */
export function typesToDeclare(schema: Schema, isOpaque: (type: Type) => boolean): NamedType[] {
  if (!schema.document) return schema.types;
  const starts = [...schema.roots, schema.document.type, ...schema.operations.flatMap(operationTypes)];
  const needed = new Set(reachableTypes(starts, isOpaque));
  return schema.types.filter((type) => needed.has(type) && type !== schema.envelope);
}
