import type { Declaration, Enum, Field, Message, Oneof } from '../../ast.ts';
import { findOption, optionText } from '../../constants.ts';
import { LARGEST_FIELD_NUMBER } from '../../ranges.ts';
import { describeSyntax, type FeatureHolder, featureOf, isAtLeast } from '../../resolve/features.ts';
import type { Check } from '../rule.ts';

/** https://protobuf.dev/programming-guides/style/ */
const STYLES = {
  TitleCase: /^[A-Z][A-Za-z\d]*$/,
  lower_snake_case: /^[a-z](?:[a-z\d]|[_.][a-z])*$/,
  UPPER_SNAKE_CASE: /^[A-Z](?:[A-Z\d]|_[A-Z])*$/,
};

const ACCESSOR = /^(?:has|get|set|clear)_(.*)$|^(.*)_value$/;

export function visibilityFitsSyntax({ file, context }: Check): void {
  const isStrict = featureOf(file, 'default_symbol_visibility') === 'STRICT';
  for (const type of [...file.messages, ...file.enums]) {
    const { visibility, path } = type;
    if (!visibility) continue;
    if (!isAtLeast(file.syntax, '2024')) {
      context.error(
        `${path} cannot be marked "${visibility.text}" in ${describeSyntax(file.syntax)}; that came with edition 2024`,
        visibility,
      );
    } else if (isStrict && visibility.text === 'export' && type.parent && !isInNamespace(type)) {
      context.error(
        `${path} is nested, so STRICT visibility does not let it be exported; move it to the top level`,
        visibility,
      );
    }
  }
}

/** An enum in a top-level message that is there only to give it a scope. */
function isInNamespace({ kind, parent }: Message | Enum): boolean {
  if (kind !== 'enum' || !parent || parent.parent || parent.visibility?.text === 'export') return false;
  const { reserved } = parent;
  return reserved.length === 1 && reserved[0].from === 1 && reserved[0].to >= LARGEST_FIELD_NUMBER;
}

export function namesFollowStyle({ file, fields, context }: Check): void {
  if (!isAtLeast(file.syntax, '2024')) return;
  const demand = (
    style: keyof typeof STYLES,
    { name, path, at }: Pick<Declaration, 'name' | 'path' | 'at'>,
    holder?: FeatureHolder,
  ): void => {
    if (STYLES[style].test(name) || featureOf(file, 'enforce_naming_style', holder) === 'STYLE_LEGACY') return;
    const detail = style === 'TitleCase' ? '' : ', with a letter after each underscore';
    context.error(`edition ${file.syntax} wants the name of ${path} in ${style}${detail}`, at);
  };
  if (file.package) demand('lower_snake_case', { name: file.package.text, path: 'the package', at: file.package });
  for (const type of [...file.messages, ...file.enums, ...file.services]) demand('TitleCase', type, type);
  for (const field of fields) demand('lower_snake_case', field, field);
  for (const parent of file.messages) {
    for (const oneof of parent.oneofs) demand('lower_snake_case', oneof, { ...oneof, parent });
  }
  for (const { values } of file.enums) for (const value of values) demand('UPPER_SNAKE_CASE', value, value);
  for (const parent of file.services) for (const rpc of parent.rpcs) demand('TitleCase', rpc, { ...rpc, parent });
}

/** The style of edition 2026 keeps a field from taking the name of another's generated accessor. */
export function namesDifferFromAccessors({ file, context }: Check): void {
  if (!isAtLeast(file.syntax, '2024')) return;
  for (const parent of file.messages) {
    const members: (Field | Oneof)[] = [...parent.fields, ...parent.oneofs];
    const names = new Set(members.map(({ name }) => name));
    for (const member of members) {
      const [, prefixed, suffixed] = ACCESSOR.exec(member.name) ?? [];
      const clashes = member.name === 'descriptor' || names.has(prefixed ?? suffixed);
      if (!clashes || featureOf(file, 'enforce_naming_style', { ...member, parent }) !== 'STYLE2026') continue;
      context.error(`${member.path} has the name of a generated accessor; rename it`, member.at);
    }
  }
}

export function declarationsAreSmallEnough({ file, context }: Check): void {
  const demand = (holder: Declaration & FeatureHolder, members: unknown[], most: number, noun: string): void => {
    if (members.length <= most || featureOf(file, 'enforce_proto_limits', holder) !== 'PROTO_LIMITS2026') return;
    context.error(`${holder.path} has more than the ${most} ${noun} that edition 2026 allows; split it`, holder.at);
  };
  for (const parent of file.messages) {
    demand(parent, parent.fields, 1500, 'fields');
    demand(parent, parent.oneofs, 1000, 'oneofs');
    for (const oneof of parent.oneofs) demand({ ...oneof, parent }, oneof.fields, 1200, 'fields');
  }
  for (const declared of file.enums) demand(declared, declared.values, 1700, 'values');
}

export function filesAreNotRequired({ file: { options }, context }: Check): void {
  if (optionText(options, 'features', 'field_presence') !== 'LEGACY_REQUIRED') return;
  const at = findOption(options, 'features', 'field_presence') ?? 0;
  context.error('a whole file cannot be LEGACY_REQUIRED; set it on each field', at);
}
