import { isNamedType, type NamedType, type Schema, type Slot, type Type } from '../../model/schema.ts';

/** A type, or the operations of one kind, with a line per member. */
export interface Box {
  title: string;
  kind: string;
  lines: { name: string; type: string }[];
  /** The boxes that its lines refer to, as indexes. */
  references: number[];
}

interface Member {
  name: string;
  slot?: Slot & { optional?: boolean };
}

const OPERATION_TITLES = { query: 'Queries', mutation: 'Mutations', subscription: 'Subscriptions' };

/** A schema as boxes: operations first, then types in the schema's order. */
export function boxesOf({ types, operations }: Schema): Box[] {
  const groups = Object.entries(OPERATION_TITLES)
    .map(([kind, title]) => ({ title, operations: operations.filter((operation) => operation.kind === kind) }))
    .filter((group) => group.operations.length > 0);
  const indexes = new Map(types.map((type, index) => [type, groups.length + index]));

  function box(title: string, kind: string, members: Member[], alsoUses: Slot[] = []): Box {
    const slots = [...members.flatMap(({ slot }) => slot ?? []), ...alsoUses];
    const used = slots.flatMap(({ type }) => namedTypesIn(type)).flatMap((type) => indexes.get(type) ?? []);
    const lines = members.map(({ name, slot }) => ({ name, type: slot ? describeSlot(slot) : '' }));
    return { title, kind, lines, references: [...new Set(used)] };
  }

  return [
    ...groups.map((group) => {
      const members = group.operations.map(({ name, result }) => ({ name, slot: result }));
      return box(
        group.title,
        'operations',
        members,
        group.operations.flatMap((operation) => operation.arguments),
      );
    }),
    ...types.map((type) => box(type.name, kindOf(type), membersOf(type))),
  ];
}

function kindOf(type: NamedType): string {
  if (type.kind === 'record') return type.isInput ? 'input' : 'type';
  return type.kind === 'union' && type.sharedFields ? 'interface' : type.kind;
}

function membersOf(type: NamedType): Member[] {
  if (type.kind === 'record') return type.fields.map((field) => ({ name: field.name, slot: field }));
  if (type.kind === 'enum') return type.values.map(({ name }) => ({ name }));
  return type.members.map((member) => ({ name: '|', slot: { type: member, nullable: false } }));
}

function namedTypesIn(type: Type): NamedType[] {
  if (isNamedType(type)) return [type];
  if (type.kind === 'mixed') return type.options.flatMap(namedTypesIn);
  return type.kind === 'scalar' ? [] : namedTypesIn((type.kind === 'list' ? type.item : type.value).type);
}

function describeSlot(slot: Slot & { optional?: boolean }): string {
  return describeType(slot.type) + (slot.nullable || slot.optional ? '?' : '');
}

function describeType(type: Type): string {
  switch (type.kind) {
    case 'scalar':
      return type.customName ?? (type.isId ? 'id' : type.scalar);
    case 'list':
      return `[${describeSlot(type.item)}]`;
    case 'map':
      return `map<${describeSlot(type.value)}>`;
    case 'mixed':
      return type.options.map(describeType).join(' | ');
    default:
      return type.name;
  }
}
