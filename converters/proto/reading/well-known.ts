import { type Scalar, scalarType, type Slot } from 'chainbook/plugin';

const ANYTHING: Slot = { type: scalarType('any'), nullable: true };

function plain(scalar: Scalar): Slot {
  return { type: scalarType(scalar), nullable: false };
}

function nullable(scalar: Scalar): Slot {
  return { type: scalarType(scalar), nullable: true };
}

const SLOTS: Record<string, Slot> = {
  Timestamp: plain('timestamp'),
  Duration: plain('duration'),
  FieldMask: plain('string'),
  Any: plain('any'),
  Value: ANYTHING,
  NullValue: nullable('unknown'),
  Struct: { type: { kind: 'map', value: ANYTHING }, nullable: false },
  ListValue: { type: { kind: 'list', item: ANYTHING }, nullable: false },
  Empty: { type: { kind: 'map', value: nullable('unknown') }, nullable: false },
  DoubleValue: nullable('float'),
  FloatValue: nullable('float'),
  Int32Value: nullable('int32'),
  Int64Value: nullable('int64'),
  UInt32Value: nullable('uint32'),
  UInt64Value: nullable('uint64'),
  BoolValue: nullable('boolean'),
  StringValue: nullable('string'),
  BytesValue: nullable('bytes'),
};

/** The types that have a JSON form of their own, by full name. */
export const wellKnownSlots: ReadonlyMap<string, Slot> = new Map(
  Object.entries(SLOTS).map(([name, slot]) => [`google.protobuf.${name}`, slot]),
);
