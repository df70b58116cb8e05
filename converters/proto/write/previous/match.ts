import { constantCase } from 'chainbook/plugin';
import type { Numbered } from '../../ast.ts';
import { optionText } from '../../constants.ts';
import { defaultJsonName } from '../../fields.ts';
import type { DraftField, DraftMember, DraftType } from '../draft.ts';

/** Members of two versions are the same if this gives the same text for both. */
type Identity = (name: string, jsonName?: string) => string;

/** The key comes first, since a made-up name such as `field_2` goes to another key when keys move. */
const FIELD_IDENTITIES: Identity[] = [
  (name, jsonName) => jsonName ?? defaultJsonName(name),
  (name, jsonName = name) => (constantCase(jsonName) === constantCase(name) ? constantCase(name) : `"${jsonName}"`),
  (name, jsonName = name) => (/^field(?:_\d+)?$/.test(name) ? `"${jsonName}"` : name),
];

/** A value is the same with or without its enum's name before it. */
function valueIdentities(enumName: string): Identity[] {
  const prefix = new RegExp(`^${constantCase(enumName.split('.')[0])}_`);
  return [(name) => name, (name) => constantCase(name).replace(prefix, '')];
}

/** What each member of a type was in its previous version. No two get the same number. */
export function matchMembers(type: DraftType, before: readonly Numbered[]): Map<DraftMember, Numbered> {
  const matches = new Map<DraftMember, Numbered>();
  const used = new Set<number>();
  for (const identify of type.kind === 'enum' ? valueIdentities(type.name) : FIELD_IDENTITIES) {
    const olds = new Map(before.map((old) => [identify(old.name, optionText(old.options, 'json_name')), old]));
    for (const member of type.members) {
      const old = olds.get(identify(member.name, (member as DraftField).jsonName));
      if (!old || matches.has(member) || used.has(old.number)) continue;
      matches.set(member, old);
      used.add(old.number);
    }
  }
  return matches;
}
