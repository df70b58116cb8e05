import type { Field, ProtoFile } from './ast.ts';
import { optionText } from './constants.ts';

/** The fields of all messages, then all extensions. */
export function allFields(file: ProtoFile): Field[] {
  const fields: Field[] = [];
  for (const owner of [...file.messages, ...file.extends]) for (const field of owner.fields) fields.push(field);
  return fields;
}

/** A map is a repeated field of entries. */
export function isRepeated(field: Field): boolean {
  return field.label?.text === 'repeated' || field.keyType !== undefined;
}

export function isRequired(field: Field): boolean {
  return (
    field.label?.text === 'required' || optionText(field.options, 'features', 'field_presence') === 'LEGACY_REQUIRED'
  );
}

/** The type as it is written: `map<string, Item>`. */
export function writtenType({ keyType, type }: Field): string {
  return keyType ? `map<${keyType.text}, ${type.text}>` : type.text;
}

/** With `repeated` before it if it has that label. */
export function describeType(field: Field): string {
  return (field.label?.text === 'repeated' ? 'repeated ' : '') + writtenType(field);
}

/** The name of the message that the compilers make up for the entries of a map. */
export function mapEntryName(fieldName: string): string {
  return defaultJsonName(`_${fieldName}_Entry`);
}

/** The compilers' own camel case: underscores go, and what follows one is raised. Nothing is lowered. */
export function defaultJsonName(name: string): string {
  let joined = '';
  let from = 0;
  for (let at = name.indexOf('_'); at >= 0; at = name.indexOf('_', from)) {
    const letter = name.charAt(at + 1).replace('_', '');
    joined += name.slice(from, at) + letter.toUpperCase();
    from = at + 1 + letter.length;
  }
  return joined + name.slice(from);
}

export function jsonName(field: Field): string {
  return optionText(field.options, 'json_name') ?? defaultJsonName(field.name);
}
