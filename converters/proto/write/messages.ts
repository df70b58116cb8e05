import {
  type Context,
  type Declaration,
  type Field,
  type NamedType,
  nameMembers,
  NameScope,
  type UnionType,
} from 'chainbook/plugin';
import { defaultJsonName } from '../fields.ts';
import { commented } from './comments.ts';
import type { DraftField, DraftMessage } from './draft.ts';
import type { FieldTypes } from './field-types.ts';
import { fieldName, fieldRules } from './names.ts';
import { nthFieldNumber } from './numbers.ts';

/** A message with its fields numbered in order. */
export function draftMessage(
  declaration: Declaration,
  name: string,
  fields: readonly Field[],
  types: FieldTypes,
  context: Context,
): DraftMessage {
  const scope = new NameScope([], defaultJsonName);
  const names = nameMembers(name, fields, fieldRules, scope, context);
  const groups = new Set(fields.flatMap(({ oneof }) => oneof ?? []));
  const oneofs = new Map(Array.from(groups, (group) => [group, scope.claim(fieldName(group), '_')]));
  const keys = new Set(fields.map((field) => field.name));
  const members = fields.map((field, index): DraftField => {
    const own = names[index];
    const usual = defaultJsonName(own);
    // Parsers take both the field's name and its JSON name, but the latter must not be another field's key.
    const isFound = field.name === usual || (field.name === own && !keys.has(usual));
    if (!isFound) checkJsonName(field, context);
    return {
      ...commented(field, own),
      ...types.of(field),
      number: nthFieldNumber(index + 1),
      jsonName: isFound ? undefined : field.name,
      oneof: field.oneof === undefined ? undefined : oneofs.get(field.oneof),
    };
  });
  return { kind: 'message', ...commented(declaration, name), members };
}

/** A union or an interface as the fields of a oneof. An interface that nothing implements has only its own fields. */
export function unionFields(union: UnionType, names: ReadonlyMap<NamedType, string>): Field[] {
  if (union.members.length === 0) return union.sharedFields ?? [];
  const scope = new NameScope([], defaultJsonName);
  return union.members.map((type) => {
    const name = scope.claim(fieldName(names.get(type) ?? type.name), '_');
    return { name, type, nullable: false, optional: true, oneof: 'value', at: union.at };
  });
}

function checkJsonName({ name, at }: Field, context: Context): void {
  if (/\p{Cs}/u.test(name)) {
    context.warning(`the key ${JSON.stringify(name)} is not valid Unicode, so no json_name can match it`, at);
  } else if (name.includes('\0') || (name.startsWith('[') && name.endsWith(']'))) {
    context.warning(`buf takes ${JSON.stringify(name)} as a json_name, but protoc does not; rename the key`, at);
  }
}
