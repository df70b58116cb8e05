import type { Declaration, Slot, Type, UnionType } from 'chainbook/plugin';
import type { Clause } from './clause.ts';
import type { SchemaNode } from './node.ts';
import { exclusiveKeys, isAboutPresence } from './presence.ts';
import type { Reading } from './reading.ts';
import { referenceOf } from './references.ts';
import { declare, partSite, type Site } from './site.ts';
import { eitherOf, isNull } from './slots.ts';

/** Choices that apply to one value multiply. Past this many combinations, the later ones are left out. */
const MOST_COMBINATIONS = 64;

interface Branch {
  schema: SchemaNode;
  slot: Slot;
}

/** Reads `anyOf` and `oneOf`. Each branch is read together with the rest of its clause, as the two apply together. */
export class Choices {
  private readonly targets = new Map<SchemaNode, Set<SchemaNode>>();
  private readonly dropped = new Set<SchemaNode>();
  private readonly unions = new Map<string, UnionType>();
  private readonly numbers = new Map<Type, number>();

  constructor(private readonly reading: Reading) {}

  /** The choices of a clause that are still to be made. A clause that has one of the branches has made it. */
  open(clause: Clause): SchemaNode[] {
    let combinations = 1;
    return [...clause.all('oneOf'), ...clause.all('anyOf')].filter((choice) => {
      const targets = this.targetsOf(choice);
      if (this.dropped.has(choice) || clause.hasAnyOf(targets)) return false;
      if (clause.has(['properties']) && this.isLeftToRecord(choice)) return false;
      const isFirst = combinations === 1;
      combinations *= Math.max(choice.children.size, 2);
      if (isFirst || combinations <= MOST_COMBINATIONS) return true;
      this.reading.report.leftOut(choice, `a choice among more than ${MOST_COMBINATIONS} combinations of schemas`);
      this.dropped.add(choice);
      return false;
    });
  }

  read(clause: Clause, choice: SchemaNode, site: Site, naming: Declaration): Slot | undefined {
    const schemas = choice.asItems();
    const areSeveral = schemas.filter((schema) => schema.get('properties') ?? schema.get('allOf')).length > 1;
    const branches = schemas.flatMap((schema, index) => {
      const label = branchLabel(schema) ?? (areSeveral ? `Option${index + 1}` : undefined);
      const own = label === undefined && site.parent ? site : partSite(site, label ?? 'Option');
      const slot = this.reading.slot([...clause.given, schema], own);
      return slot ? { schema, slot } : [];
    });
    const either = eitherOf(branches.map(({ slot }) => slot));
    if (choice.key === 'oneOf' && haveRepeats(branches)) {
      this.reading.report.warning('two branches of this "oneOf" have one type, so it was read as "anyOf"', choice.path);
    }
    if (either?.type.kind !== 'mixed' || branches.some(({ slot }) => slot.type === either.type)) return either;
    const declared = { ...naming, parent: site.parent };
    const values = enumValues(branches.filter(({ slot }) => !isNull(slot.type)));
    if (values) return { ...either, type: { kind: 'enum', ...declared, values } };

    const exclusive = choice.key === 'oneOf' ? { isExclusive: true } : {};
    const members = [...new Set(either.type.options.flatMap((type) => (type.kind === 'union' ? type.members : type)))];
    const type: Type = members.every((member) => member.kind === 'record')
      ? this.shared({ kind: 'union', ...declared, members, ...exclusive })
      : { ...either.type, ...exclusive };
    return { ...either, type };
  }

  /** A union that has no name of its own is the first one with the same members. */
  private shared(union: UnionType): UnionType {
    for (const member of union.members) if (!this.numbers.has(member)) this.numbers.set(member, this.numbers.size);
    const key = `${union.isExclusive} ${union.members.map((member) => this.numbers.get(member)).join()}`;
    const first = this.unions.get(key) ?? union;
    this.unions.set(key, first);
    return union.parent ? first : union;
  }

  private isLeftToRecord(choice: SchemaNode): boolean {
    if (choice.key === 'oneOf') return exclusiveKeys(choice) !== undefined;
    if (!isAboutPresence(choice)) return false;
    this.reading.report.leftOut(choice, 'an "anyOf" of required keys');
    return true;
  }

  /** The branches, and what those that only refer to a schema refer to. */
  private targetsOf(choice: SchemaNode): Set<SchemaNode> {
    let targets = this.targets.get(choice);
    if (!targets) {
      const withTarget = (branch: SchemaNode): SchemaNode[] => {
        const reference = branch.children.size === 1 ? referenceOf(branch) : undefined;
        return [branch, (reference && this.reading.references.follow(reference)) ?? branch];
      };
      targets = new Set(choice.asItems().flatMap(withTarget));
      this.targets.set(choice, targets);
    }
    return targets;
  }
}

function haveRepeats(branches: Branch[]): boolean {
  if (branches.filter(({ slot }) => !isNull(slot.type)).length < 2) return false;
  const types = branches.flatMap(({ slot: { type } }): Type[] => (type.kind === 'union' ? type.members : [type]));
  return new Set(types).size < types.length;
}

/** What tells a branch from the others: the name that it refers to, or a constant such as `"kind": "circle"`. */
function branchLabel(branch: SchemaNode): string | undefined {
  const reference = branch.text('$ref')?.split('/').at(-1);
  if (reference) return reference;
  for (const property of branch.get('properties')?.children.values() ?? []) {
    const listed = property.get('enum');
    const constant = property.text('const') ?? (listed?.children.size === 1 ? listed.text('0') : undefined);
    if (constant) return constant;
  }
  return undefined;
}

/** A choice of constant strings is how JSON Schema writes an enum whose values have descriptions. */
function enumValues(branches: Branch[]): Declaration[] | undefined {
  const values = new Map<string, Declaration>();
  for (const { schema, slot } of branches) {
    const listed = slot.type.kind === 'scalar' ? slot.type.rules?.enum : undefined;
    if (listed?.length !== 1 || typeof listed[0] !== 'string') return undefined;
    values.set(listed[0], declare(listed[0], schema));
  }
  return [...values.values()];
}
