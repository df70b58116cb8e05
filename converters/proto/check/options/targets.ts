import type { Field, Name, Syntax } from '../../ast.ts';
import { optionText } from '../../constants.ts';
import { warnOfProtoc } from '../../protoc.ts';
import type { Scope } from '../../resolve/definitions.ts';
import { describeSyntax, isAtLeast } from '../../resolve/features.ts';
import type { Check } from '../rule.ts';

/** A kind of place that takes options. */
export interface Target {
  /** The message of descriptor.proto that has its options. */
  message: string;
  /** Its value in the `targets` of an option. */
  type: string;
  /** Only protoc holds the options here to their `targets`. */
  isLenient?: boolean;
}

/** The declaration whose options are being checked. */
export interface Site {
  path: string;
  target: Target;
  /** Where the search for its custom options starts. */
  scope: Scope;
}

export const TARGETS = {
  file: { message: 'FileOptions', type: 'TARGET_TYPE_FILE' },
  message: { message: 'MessageOptions', type: 'TARGET_TYPE_MESSAGE' },
  field: { message: 'FieldOptions', type: 'TARGET_TYPE_FIELD' },
  oneof: { message: 'OneofOptions', type: 'TARGET_TYPE_ONEOF' },
  range: { message: 'ExtensionRangeOptions', type: 'TARGET_TYPE_EXTENSION_RANGE', isLenient: true },
  enum: { message: 'EnumOptions', type: 'TARGET_TYPE_ENUM' },
  value: { message: 'EnumValueOptions', type: 'TARGET_TYPE_ENUM_ENTRY' },
  service: { message: 'ServiceOptions', type: 'TARGET_TYPE_SERVICE', isLenient: true },
  rpc: { message: 'MethodOptions', type: 'TARGET_TYPE_METHOD', isLenient: true },
} satisfies Record<string, Target>;

/** What took the place of the options that editions dropped. */
const SUCCESSORS = new Map([
  ['FieldOptions.packed', 'features.repeated_field_encoding'],
  ['FieldOptions.ctype', 'features.(pb.cpp).string_type'],
  ['FileOptions.java_string_check_utf8', 'features.(pb.java).utf8_validation'],
  ['FileOptions.java_multiple_files', 'features.(pb.java).nest_in_file_class'],
]);

/** Whether the field of an options message can be set at this site. Reports it if not. */
export function isAvailable({ file, context }: Check, field: Field, name: Name, { path, target }: Site): boolean {
  const misplaced = targetFault(field, target);
  const fault = syntaxFault(field, file.syntax) ?? (target.isLenient ? undefined : misplaced);
  if (fault) context.error(`${path} cannot set ${name.text}: ${fault}`, name);
  else if (misplaced) warnOfProtoc(context, `${name.text} on ${path} (${misplaced})`, name);
  return !fault;
}

function syntaxFault({ options, path }: Field, syntax: Syntax): string | undefined {
  if (path === 'MessageOptions.map_entry') return 'only the compiler sets it; write a map<K, V> field';
  if (options.length === 0) return undefined;
  const introduced = optionText(options, 'feature_support', 'edition_introduced');
  if (introduced && !isAtLeast(syntax, introduced)) {
    return `${describeSyntax(syntax)} does not have it; it came with ${introduced.toLowerCase().replace('_', ' ')}`;
  }
  const removed = optionText(options, 'feature_support', 'edition_removed');
  if (removed && isAtLeast(syntax, removed)) {
    const successor = SUCCESSORS.get(path);
    return `${describeSyntax(syntax)} no longer has it; ${successor ? `use ${successor}` : 'remove it'}`;
  }
  return undefined;
}

function targetFault({ options }: Field, target: Target): string | undefined {
  if (options.length === 0) return undefined;
  const types = options
    .map(({ name, value }) => (name[0].text === 'targets' && value.kind === 'name' ? value.text : ''))
    .filter((type) => type && type !== 'TARGET_TYPE_UNKNOWN');
  if (types.length === 0 || types.includes(target.type)) return undefined;
  const places = types.map((type) => type.replace('TARGET_TYPE_', '').replace('_', ' ').toLowerCase());
  return `it is only for these places: ${places.join(', ')}`;
}
