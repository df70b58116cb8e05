import type { Context } from 'chainbook/plugin';
import type { Enum, Message, Numbered } from '../../ast.ts';
import { allowedNumbers, includes, type Interval, only } from '../../ranges.ts';
import type { DraftMember, DraftType } from '../draft.ts';
import { freeNumbers, joinRanges } from '../numbers.ts';
import { matchMembers } from './match.ts';

/** Gives a type's members the numbers that they had in `old`, and reserves what is gone. Returns who was who. */
export function renumber(type: DraftType, old: Message | Enum, context: Context): Map<DraftMember, Numbered> {
  const allowed = allowedNumbers(old);
  const written: Numbered[] = old.kind === 'message' ? old.fields : old.values;
  const before = written.filter(({ number }) => includes(allowed, number));
  const matches = matchMembers(type, before);
  const kept = new Set(Array.from(matches.values(), ({ number }) => number));
  if (type.kind === 'enum') settleZero(type.members, matches, kept);

  // proto3 has no extensions, so their numbers are reserved too.
  const earlier = old.kind === 'message' ? [...old.reserved, ...old.extensionRanges] : old.reserved;
  const andEarlier = (members: Numbered[]): Interval[] => [...earlier, ...members.map(({ number }) => only(number))];
  const highest = before.reduce((most, { number }) => Math.max(most, number), 0);
  const free = freeNumbers(type, andEarlier(before), highest, allowed.to);
  const formerNames = new Set(old.reservedNames.map(({ text }) => text));
  for (const member of type.members) {
    if (member.number !== 0 || matches.has(member)) member.number = matches.get(member)?.number ?? free.next().value;
    if (formerNames.has(member.name)) {
      context.warning(`${type.name}.${member.name} was reserved, and is back as number ${member.number}`, member.at);
    }
  }
  // An enum has to start with its zero value, even if others are negative.
  type.members.sort((a, b) => Number(b.number === 0) - Number(a.number === 0) || a.number - b.number);

  const removed = before.filter(({ number }) => !kept.has(number));
  for (const { name } of removed) formerNames.add(name);
  for (const { name } of type.members) formerNames.delete(name);
  type.reserved = { ranges: joinRanges(andEarlier(removed)), names: [...formerNames] };
  if (removed.length > 0) {
    context.info(`${type.name} no longer has ${removed.map(({ name }) => name).join(', ')}, now reserved`, type.at);
  }
  return matches;
}

/** The added zero value gives way to a real value that was zero before, and otherwise stays zero. */
function settleZero(values: DraftMember[], matches: Map<DraftMember, Numbered>, kept: Set<number>): void {
  const [zero] = values;
  if (kept.has(0)) {
    if (!matches.has(zero)) values.shift();
    return;
  }
  kept.delete(matches.get(zero)?.number ?? 0);
  matches.delete(zero);
  kept.add(0);
}
