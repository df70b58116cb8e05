import { TextBuilder } from 'chainbook/plugin';
import { mapEntryName } from '../fields.ts';
import { describeRange } from '../ranges.ts';
import type { Commented, Draft, DraftField, DraftMember, DraftService, DraftType, FieldType } from './draft.ts';

const INDENT = '  ';
const DEPRECATED = 'deprecated = true';
const ESCAPES = new Map(Object.entries({ '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }));

/** Lays a file out so that `buf format` leaves it as it is. */
export function printDraft(draft: Draft): string {
  const out = new TextBuilder();
  const add = (lines: string[]): void => {
    if (lines.length > 0) out.add('\n');
    for (const line of lines) out.add(`${line}\n`);
  };
  out.add('syntax = "proto3";\n');
  if (draft.package) add([...commentLines(draft.comment), `package ${draft.package};`]);
  add(draft.imports.map((path) => `import "${path}";`));
  if (!draft.package) add(commentLines(draft.comment));
  for (const type of draft.types) add(typeLines(type, draft));
  if (draft.service) add(serviceLines(draft.service));
  return out.toString();
}

export function printFieldType({ label, type, keyType }: FieldType): string {
  if (keyType) return `map<${keyType}, ${type}>`;
  return label ? `${label} ${type}` : type;
}

function typeLines(type: DraftType, draft: Draft): string[] {
  const members = type.kind === 'message' ? fieldSections(type.members, draft) : [type.members.flatMap(valueLines)];
  const sections = [deprecation(type), reservedLines(type), ...members];
  const [name, innerName] = type.name.split('.');
  const lines = innerName
    ? block(`message ${name}`, [block(`enum ${innerName}`, sections)])
    : block(`${type.kind} ${name}`, sections);
  return [...commentLines(type.comment), ...lines];
}

function reservedLines({ reserved }: DraftType): string[] {
  const ranges = reserved?.ranges.map(describeRange);
  return [ranges, reserved?.names.map(quoted)].flatMap((items) =>
    items?.length ? `reserved ${items.join(', ')};` : [],
  );
}

/** Runs of plain fields, and each oneof where its first field is. */
function fieldSections(fields: readonly DraftField[], draft: Draft): string[][] {
  const groups: DraftField[][] = [];
  const oneofs = new Map<string, DraftField[]>();
  for (const field of fields) {
    const last = groups.at(-1);
    const group = field.oneof ? oneofs.get(field.oneof) : last?.[0].oneof ? undefined : last;
    if (group) group.push(field);
    else groups.push([field]);
    if (field.oneof && !group) oneofs.set(field.oneof, groups[groups.length - 1]);
  }
  // A map declares a nested message, which hides any other of its name.
  const hidden = new Set(fields.filter(({ keyType }) => keyType).map(({ name }) => mapEntryName(name)));
  const qualified = (type: string): string =>
    hidden.has(type.split('.')[0]) ? `.${draft.package && `${draft.package}.`}${type}` : type;
  return groups.map((group) => {
    const lines = group.flatMap((field) => fieldLines({ ...field, type: qualified(field.type) }));
    return group[0].oneof ? block(`oneof ${group[0].oneof}`, [lines]) : lines;
  });
}

function fieldLines(field: DraftField): string[] {
  const options = field.jsonName === undefined ? [] : [`json_name = ${quoted(field.jsonName)}`];
  return memberLines(field, `${printFieldType(field)} `, options);
}

function valueLines(value: DraftMember): string[] {
  return memberLines(value, '', []);
}

function memberLines(member: DraftMember, lead: string, given: string[]): string[] {
  const options = member.isDeprecated ? [...given, DEPRECATED] : given;
  const start = `${lead}${member.name} = ${member.number}`;
  const comment = commentLines(member.comment);
  if (options.length < 2) return [...comment, options.length === 0 ? `${start};` : `${start} [${options[0]}];`];
  const listed = options.map((option, index) => INDENT + option + (index < options.length - 1 ? ',' : ''));
  return [...comment, `${start} [`, ...listed, '];'];
}

function serviceLines({ name, rpcs }: DraftService): string[] {
  const lines = rpcs.flatMap((rpc) => {
    const head = `rpc ${rpc.name}(${rpc.request}) returns (${rpc.isStream ? 'stream ' : ''}${rpc.response})`;
    return [...commentLines(rpc.comment), ...(rpc.isDeprecated ? block(head, [deprecation(rpc)]) : [`${head};`])];
  });
  return block(`service ${name}`, [lines]);
}

function deprecation({ isDeprecated }: Commented): string[] {
  return isDeprecated ? [`option ${DEPRECATED};`] : [];
}

/** Braces around sections, which get an empty line between them. */
function block(head: string, sections: string[][]): string[] {
  const lines = sections.filter((section) => section.length > 0).flatMap((section) => ['', ...section]);
  if (lines.length === 0) return [`${head} {}`];
  return [`${head} {`, ...lines.slice(1).map((line) => line && INDENT + line), '}'];
}

function commentLines(comment: string | undefined): string[] {
  if (!comment?.trim()) return [];
  const lines = comment.trim().split(/\r\n|[\n\r\u2028\u2029]/);
  return lines.map((line) => `// ${line.replace(/[^\P{Cc}\t]|\p{Cs}|\uFEFF/gu, ' ')}`.trimEnd());
}

function quoted(text: string): string {
  const escaped = text.replace(/\p{Cs}/gu, '\uFFFD').replace(/["\\\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => {
    const hex = character.codePointAt(0)?.toString(16) ?? '';
    return ESCAPES.get(character) ?? (hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`);
  });
  return `"${escaped}"`;
}
