import { scalarType, type Slot, type Type } from 'chainbook/plugin';

export function anySlot(): Slot {
  return { type: scalarType('any'), nullable: true };
}

/** For a place whose type could not be read, or that can hold nothing. */
export function unknownSlot(): Slot {
  return { type: scalarType('unknown'), nullable: true };
}

export function nullSlot(): Slot {
  return { type: { ...scalarType('unknown'), rules: { enum: [null] } }, nullable: true };
}

export function isNull(type: Type): boolean {
  return type.kind === 'scalar' && type.scalar === 'unknown' && type.rules !== undefined;
}

/** A slot for what any of these hold. Undefined if there are none. */
export function eitherOf(slots: readonly Slot[]): Slot | undefined {
  const options = [...new Set(slots.map(({ type }) => type))].filter((type) => !isNull(type));
  if (options.length === 0) return slots.at(0);
  const type: Type = options.length > 1 ? { kind: 'mixed', options } : options[0];
  return { type, nullable: slots.some((slot) => slot.nullable) };
}
