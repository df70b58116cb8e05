import {
  type Context,
  type Field,
  type MapType,
  type NamedType,
  type NameScope,
  pascalCase,
  type Place,
  type Scalar,
  type ScalarType,
  type Slot,
  type Type,
} from 'chainbook/plugin';
import { sayingOnce } from '../../common/contexts.ts';
import type { DraftMessage, FieldType } from './draft.ts';

/** What the source and the options ask of types. */
export interface Style {
  /** The source describes JSON, which has to parse under the result: https://protobuf.dev/programming-guides/json/ */
  fitsJson: boolean;
  usesWrappers: boolean;
  package: string;
  root?: string;
}

/** A capital marks a well-known type. */
const SCALAR_NAMES: Record<Scalar, string> = {
  string: 'string',
  boolean: 'bool',
  int32: 'int32',
  uint32: 'uint32',
  int64: 'int64',
  uint64: 'uint64',
  bigint: 'double',
  float: 'double',
  decimal: 'double',
  bytes: 'bytes',
  uuid: 'string',
  date: 'string',
  time: 'string',
  datetime: 'string',
  timestamp: 'Timestamp',
  // Sources spell durations in ISO 8601, which Duration does not read.
  duration: 'string',
  any: 'Value',
  unknown: 'Value',
};

const WRAPPERS = new Map(
  ['String', 'Bool', 'Int32', 'UInt32', 'Int64', 'UInt64', 'Double', 'Bytes'].map((name) => [
    name.toLowerCase(),
    `${name}Value`,
  ]),
);

/** Whether a type is written as `Value`, `ListValue` or `Struct`, so that the types inside it need no message. */
export function isOpaque(type: Type, fitsJson: boolean): boolean {
  if (type.kind !== 'list' && type.kind !== 'map') return type.kind === 'mixed';
  const inner = type.kind === 'list' ? type.item : type.value;
  return inner.type.kind === 'map' || (fitsJson && (inner.nullable || inner.type.kind === 'list'));
}

/** Spells the types of fields, and keeps track of the imports and list messages that this calls for. */
export class FieldTypes {
  readonly imports = new Set<string>();
  /** The messages that stand for inner lists, by the type of their items. */
  readonly lists = new Map<string, DraftMessage>();
  private readonly once: Context;

  constructor(
    private readonly names: ReadonlyMap<NamedType, string>,
    private readonly scope: NameScope,
    private readonly style: Style,
    context: Context,
  ) {
    this.once = sayingOnce(context);
  }

  of(field: Field): FieldType {
    const { type, at } = field;
    if (field.oneof !== undefined) return { type: this.single(type, at) };
    if (type.kind === 'list') return { label: 'repeated', type: this.item(type.item, at) };
    if (type.kind === 'map' && !isEmptyObject(type)) return { keyType: 'string', type: this.item(type.value, at) };
    const name = this.single(type, at);
    const wrapper = WRAPPERS.get(name);
    const lacksPresence = wrapper !== undefined || type.kind === 'enum';
    if (!lacksPresence || !(field.nullable || field.optional)) return { type: name };
    return wrapper && this.style.usesWrappers ? { type: this.wellKnown(wrapper) } : { label: 'optional', type: name };
  }

  private item({ type, nullable }: Slot, at: Place): string {
    if (nullable && this.style.fitsJson) return this.wellKnown('Value');
    const name = this.single(type, at);
    if (nullable && !name.endsWith('protobuf.Value')) {
      this.once.info('a repeated field cannot hold null, so lists here and below cannot either', at);
    }
    return name;
  }

  /** A type that can stand alone, as an item or in a oneof. */
  private single(type: Type, at: Place): string {
    switch (type.kind) {
      case 'scalar':
        return this.scalar(type, at);
      case 'list':
        return this.style.fitsJson ? this.wellKnown('ListValue') : this.listMessage(this.item(type.item, at), at);
      case 'map':
        return this.wellKnown('Struct');
      case 'mixed':
        return this.wellKnown('Value');
      default:
        return this.names.get(type) ?? 'string';
    }
  }

  private scalar({ scalar, customName }: ScalarType, at: Place): string {
    const own = SCALAR_NAMES[scalar];
    const name = /^[A-Z]/.test(own) ? this.wellKnown(own) : own;
    if (customName) this.once.info(`proto has no scalar ${customName}, so it is ${name}`, at);
    else if (scalar === 'bigint') {
      this.once.warning('whole numbers past 64 bits, here and below, are double, which rounds them', at);
    } else if (scalar === 'decimal') {
      this.once.info('exact decimals, here and below, are double, which holds about 15 digits', at);
    }
    return name;
  }

  private listMessage(item: string, at: Place): string {
    const known = this.lists.get(item);
    if (known) return known.name;
    const name = this.scope.claim(`${pascalCase(item.slice(item.lastIndexOf('.') + 1))}List`);
    const values = { label: 'repeated', type: item, name: 'values', number: 1, at } as const;
    this.lists.set(item, { kind: 'message', name, members: [values], at });
    return name;
  }

  private wellKnown(name: string): string {
    const file = name === 'Timestamp' ? 'timestamp' : /^(?:Struct|Value|ListValue)$/.test(name) ? 'struct' : 'wrappers';
    this.imports.add(`google/protobuf/${file}.proto`);
    // Names are looked up from the inside out, so a package such as `shop.google` would catch this one.
    return `${this.style.package.split('.').includes('google') ? '.' : ''}google.protobuf.${name}`;
  }
}

function isEmptyObject({ value: { type } }: MapType): boolean {
  return type.kind === 'scalar' && type.scalar === 'unknown';
}
