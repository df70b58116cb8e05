import type { Field, ProtoFile } from '../../ast.ts';
import { findOption } from '../../constants.ts';
import { defaultJsonName, isRepeated } from '../../fields.ts';
import { warnOfProtoc } from '../../protoc.ts';
import { hasImplicitPresence, isDelimited, isEdition } from '../../resolve/features.ts';
import { checkScalarValue } from '../options/scalars.ts';
import { type Check, firstUse, forEachDuplicate } from '../rule.ts';

interface Subject {
  field: Field;
  /** The name of a scalar, or `message`, `enum` or `map`. */
  type: string;
  /** The option's value. */
  value: string;
  file: ProtoFile;
}

interface Fit {
  option: string[];
  /** The fields that the option is for, in words. */
  isFor: string;
  fits(subject: Subject): boolean;
}

const PACKABLE = 'repeated fields of numbers, bools or enums';

function isPackable({ field, type }: Subject): boolean {
  return isRepeated(field) && !/^(?:string|bytes|message|map)$/.test(type);
}

function canBeLazy({ field, type, value, file }: Subject): boolean {
  return value !== 'true' || ((type === 'message' || type === 'map') && !isDelimited(file, field));
}

const FITS: Fit[] = [
  { option: ['packed'], isFor: PACKABLE, fits: (subject) => subject.value !== 'true' || isPackable(subject) },
  { option: ['lazy'], isFor: 'length-prefixed message fields', fits: canBeLazy },
  { option: ['unverified_lazy'], isFor: 'length-prefixed message fields', fits: canBeLazy },
  {
    option: ['jstype'],
    isFor: '64-bit integers',
    fits: ({ type, value }) => value === 'JS_NORMAL' || type.endsWith('64'),
  },
  {
    option: ['ctype'],
    isFor: 'string and bytes fields, and CORD is not for extensions',
    fits: ({ field, type, value, file }) =>
      !isEdition(file.syntax) || ((type === 'string' || type === 'bytes') && !(field.extend && value === 'CORD')),
  },
  {
    option: ['features', 'field_presence'],
    isFor: 'single fields outside oneofs and extensions, and IMPLICIT is not for messages',
    fits: ({ field, type, value }) =>
      !isRepeated(field) && !field.oneof && !field.extend && !(type === 'message' && value === 'IMPLICIT'),
  },
  {
    option: ['features', 'repeated_field_encoding'],
    isFor: `repeated fields, and PACKED for ${PACKABLE}`,
    fits: (subject) => (subject.value === 'PACKED' ? isPackable(subject) : isRepeated(subject.field)),
  },
  {
    option: ['features', 'utf8_validation'],
    isFor: 'strings, and maps that hold them',
    fits: ({ field }) => field.type.text === 'string' || field.keyType?.text === 'string',
  },
  { option: ['features', 'message_encoding'], isFor: 'message fields', fits: ({ type }) => type === 'message' },
];

/** Most options on fields are custom ones, which no rule here looks at. */
function fieldsWithPlainOptions({ fields }: Check): Field[] {
  return fields.filter(({ options }) => options.some(({ name }) => !name[0].isExtension));
}

export function optionsFitTheirField(check: Check): void {
  const { file, names, context } = check;
  for (const field of fieldsWithPlainOptions(check)) {
    const known = names.typeOf(field);
    const type = field.keyType ? 'map' : known?.kind === 'scalar' ? known.name : known?.kind;
    if (!type) continue;
    for (const { option, isFor, fits } of FITS) {
      const value = findOption(field.options, ...option);
      if (value?.kind !== 'name' || fits({ field, type, value: value.text, file })) continue;
      context.error(
        `${field.path} cannot have ${option.join('.')} = ${value.text}: that option is for ${isFor}`,
        value,
      );
    }
  }
}

/** `default` and `json_name` look like options, but no options message has them. */
export function isPseudoOption(name: string): boolean {
  return name === 'default' || name === 'json_name';
}

export function pseudoOptionsAreSetOnce(check: Check): void {
  for (const { options, path } of fieldsWithPlainOptions(check)) {
    forEachDuplicate(
      options,
      ({ name: [{ text, isExtension }] }) => (!isExtension && isPseudoOption(text) ? text : undefined),
      ({ name }, first, text) => check.context.error(`${path} sets ${text} twice`, name[0], firstUse(first.name[0])),
    );
  }
}

export function jsonNamesAreStrings(check: Check): void {
  for (const { options, path, name, extend } of fieldsWithPlainOptions(check)) {
    const value = findOption(options, 'json_name');
    if (!value) continue;
    if (value.kind !== 'string') check.context.error(`the json_name of ${path} has to be a string in quotes`, value);
    else if (extend && value.text !== defaultJsonName(name)) {
      check.context.error(`${path} is an extension, so it cannot have a json_name`, value);
    }
  }
}

export function defaultsFitTheirField(check: Check): void {
  const { file, names, context } = check;
  for (const field of fieldsWithPlainOptions(check)) {
    const value = findOption(field.options, 'default');
    if (!value) continue;
    const type = names.typeOf(field);
    if (file.syntax === 'proto3') context.error(`${field.path} cannot have a default in proto3; remove it`, value);
    else if (isRepeated(field) || type?.kind === 'message') {
      context.error(`${field.path} cannot have a default: only single scalars and enums do`, value);
    } else if (type) {
      checkScalarValue(check, type, value, `the default of ${field.path}`, false);
      if (hasImplicitPresence(file, field))
        warnOfProtoc(context, `a default for ${field.path}, whose presence is implicit`, value);
    }
  }
}
