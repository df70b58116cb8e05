import type { Field, Syntax } from '../../ast.ts';
import { optionText } from '../../constants.ts';
import { describeSyntax, isAtLeast } from '../../resolve/features.ts';

/** A kind of place that takes options. */
export interface Target {
  /** The message of descriptor.proto that has its options. */
  message: string;
  /** Its value in the `targets` of an option. */
  type: string;
}

export const TARGETS = {
  file: { message: 'FileOptions', type: 'TARGET_TYPE_FILE' },
  message: { message: 'MessageOptions', type: 'TARGET_TYPE_MESSAGE' },
  field: { message: 'FieldOptions', type: 'TARGET_TYPE_FIELD' },
  oneof: { message: 'OneofOptions', type: 'TARGET_TYPE_ONEOF' },
  range: { message: 'ExtensionRangeOptions', type: 'TARGET_TYPE_EXTENSION_RANGE' },
  enum: { message: 'EnumOptions', type: 'TARGET_TYPE_ENUM' },
  value: { message: 'EnumValueOptions', type: 'TARGET_TYPE_ENUM_ENTRY' },
  service: { message: 'ServiceOptions', type: 'TARGET_TYPE_SERVICE' },
  rpc: { message: 'MethodOptions', type: 'TARGET_TYPE_METHOD' },
} satisfies Record<string, Target>;

/** What took the place of the options that editions dropped. */
const SUCCESSORS = new Map([
  ['FieldOptions.packed', 'features.repeated_field_encoding'],
  ['FieldOptions.ctype', 'features.(pb.cpp).string_type'],
  ['FileOptions.java_string_check_utf8', 'features.(pb.java).utf8_validation'],
  ['FileOptions.java_multiple_files', 'features.(pb.java).nest_in_file_class'],
]);

/** Why the field of an options message cannot be set on this target in this syntax, if it cannot. */
export function availabilityFault({ options, path }: Field, target: Target, syntax: Syntax): string | undefined {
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
  const types = options
    .map(({ name, value }) => (name[0].text === 'targets' && value.kind === 'name' ? value.text : ''))
    .filter((type) => type && type !== 'TARGET_TYPE_UNKNOWN');
  if (types.length === 0 || types.includes(target.type)) return undefined;
  const places = types.map((type) => type.replace('TARGET_TYPE_', '').replace('_', ' ').toLowerCase());
  return `it is only for these places: ${places.join(', ')}`;
}
