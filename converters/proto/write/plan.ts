import { type Context, type EnumType, type NamedType, NameScope, nameTypes, type Schema } from 'chainbook/plugin';
import { outlineOf } from '../../common/outline.ts';
import type { Draft, DraftEnum } from './draft.ts';
import { prefixedEnum, verbatimEnum } from './enums.ts';
import { FieldTypes, isOpaque, type Style } from './field-types.ts';
import { draftMessage, unionFields } from './messages.ts';
import { TYPE_NAME } from './names.ts';
import { draftService } from './service.ts';

/** Settles every name and type of a file. */
export function planFile(schema: Schema, style: Style, context: Context): Draft {
  const { types } = outlineOf(schema, (type) => isOpaque(type, style.fitsJson), style.root, context);
  const scope = new NameScope(['google']);
  const names = nameTypes(types, scope, context, TYPE_NAME);

  // Enums come first, because one may turn out to need another name, or to be a string.
  const enums = new Map<NamedType, DraftEnum>();
  for (const type of types) {
    if (type.kind !== 'enum') continue;
    const draft = draftEnum(type, names.get(type) ?? '', scope, style, context);
    if (draft) enums.set(type, draft);
    if (draft) names.set(type, draft.name);
    else names.delete(type);
  }

  const fieldTypes = new FieldTypes(names, scope, style, context);
  const declared = types.flatMap((type) => {
    if (type.kind === 'enum') return enums.get(type) ?? [];
    const fields = type.kind === 'record' ? type.fields : unionFields(type, names);
    return draftMessage(type, names.get(type) ?? '', fields, fieldTypes, context);
  });
  const api =
    schema.operations.length > 0
      ? draftService(schema.operations, style.package, scope, fieldTypes, context)
      : undefined;
  reportLosses(types, style, context);
  return {
    comment: schema.description,
    package: style.package,
    imports: [...fieldTypes.imports].sort(),
    types: [...declared, ...fieldTypes.lists.values(), ...(api?.messages ?? [])],
    service: api?.service,
  };
}

function draftEnum(
  type: EnumType,
  name: string,
  scope: NameScope,
  style: Style,
  context: Context,
): DraftEnum | undefined {
  if (!style.fitsJson) return prefixedEnum(type, name, scope, context);
  const draft = verbatimEnum(type, name, scope);
  if (!draft)
    context.info(`${name} is a string, because the values of an enum cannot be spelled as these are`, type.at);
  return draft;
}

function reportLosses(types: readonly NamedType[], { fitsJson }: Style, context: Context): void {
  const records = types.filter((type) => type.kind === 'record');
  const [first, ...others] = records.flatMap((record) =>
    record.fields.filter((field) => field.arguments?.length).map((field) => ({ record, field })),
  );
  if (first) {
    const more = others.length > 0 ? ` and of ${others.length} more` : '';
    const what = `the arguments of ${first.record.name}.${first.field.name}${more}`;
    context.warning(`fields of a message take no arguments, so ${what} were left out`, first.field.at);
  }
  const union = fitsJson && types.find((type) => type.kind === 'union');
  if (union) context.warning("a oneof puts the member's name around its value, so JSON has to do so too", union.at);
}
