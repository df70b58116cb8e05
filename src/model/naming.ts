import type { Context } from '../core/context.ts';
import type { Declaration, NamedType } from './schema.ts';
import { pascalCase } from './words.ts';

const LEGAL_TYPE_NAME = /^[A-Za-z]\w*$/;

/** Names that say nothing without their parent's. */
const GENERIC =
  /^(Item|Data|Value|Entry|Element|Result|Row|Record|Object|List|Node|Edge|Info|Meta|Metadata|Details?|Attributes?|Property|Properties|Options?|Type|Kind|Status|State)$/;

/** Prefixes pile up in deep data. Past this length a number is the lesser evil. */
const LONGEST_PREFIX = 48;

/** Hands out names that differ from each other and from the reserved ones. */
export class NameScope {
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  /** `identity` says when the target counts two names as one, as proto does `lid_size` and `lidSize`. */
  constructor(
    reserved: Iterable<string> = [],
    private readonly identity: (name: string) => string = (name) => name,
  ) {
    for (const name of reserved) this.taken.add(identity(name));
  }

  has(name: string): boolean {
    return this.taken.has(this.identity(name));
  }

  /** Takes `wanted` if it is free, else `wanted` with the next free number after it. */
  claim(wanted: string, separator = ''): string {
    let name = wanted;
    let number = this.lastNumbers.get(wanted) ?? 1;
    while (this.has(name)) name = wanted + separator + ++number;
    this.lastNumbers.set(wanted, number);
    this.taken.add(this.identity(name));
    return name;
  }
}

/**
 * Gives each type a legal name in `scope`. A declared name is kept if it is free and matches `kept`. Any other is put
 * in PascalCase, and the change is reported.
 */
export function nameTypes(
  types: readonly NamedType[],
  scope: NameScope,
  context: Context,
  kept = LEGAL_TYPE_NAME,
): Map<NamedType, string> {
  const names = new Map<NamedType, string>();
  for (const type of types) {
    if (!type.parent && kept.test(type.name) && !scope.has(type.name)) names.set(type, scope.claim(type.name));
  }
  for (const type of types) {
    if (names.has(type)) continue;
    const own = pascalCase(type.name);
    const isTaken = scope.has(own);
    const prefix = type.parent ? (names.get(type.parent) ?? pascalCase(type.parent.name)) : '';
    const needsPrefix = isTaken || GENERIC.test(own) || !LEGAL_TYPE_NAME.test(own);
    let wanted = own || 'Value';
    if (needsPrefix && prefix && prefix.length <= LONGEST_PREFIX) wanted = (prefix === own ? 'Inner' : prefix) + wanted;
    else if (isTaken && !type.parent) wanted += 'Type';
    const name = scope.claim(LEGAL_TYPE_NAME.test(wanted) ? wanted : `Type${wanted}`);
    const isRenamed = !type.parent && name !== type.name.replaceAll('.', '');
    if (isRenamed) context.info(`the type "${type.name}" is named ${name}`, type.at);
    names.set(type, name);
  }
  return names;
}

/** How a target names fields, enum values or operations. */
export interface MemberRules {
  /** A legal name for any text, even empty. */
  legalise(name: string): string;
  /** What stands between a name and the number that makes it distinct. */
  separator?: string;
  /** How to report that a member got another name. Undefined is for a change that is the target's plain custom. */
  severity(original: string, name: string): 'warning' | 'info' | undefined;
}

/** Gives the members of `owner` legal names in `scope`, in order. Those that need no change get first pick. */
export function nameMembers(
  owner: string,
  members: readonly Declaration[],
  rules: MemberRules,
  scope: NameScope,
  context: Context,
): string[] {
  const wanted = members.map(({ name }) => rules.legalise(name));
  const kept = members.map(({ name }, index) => (name === wanted[index] && !scope.has(name) ? scope.claim(name) : ''));
  return members.map((member, index) => {
    const name = kept[index] || scope.claim(wanted[index], rules.separator);
    const severity = name === member.name ? undefined : rules.severity(member.name, name);
    if (severity) context[severity](`${JSON.stringify(member.name)} is named ${name} in ${owner}`, member.at);
    return name;
  });
}
