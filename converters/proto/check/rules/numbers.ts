import type { Enum, Message, Numbered, NumberRange } from '../../ast.ts';
import { allowedNumbers, describeRange, includes, INTERNAL_NUMBERS, type Interval, RangeIndex } from '../../ranges.ts';
import { describeSyntax, isEdition } from '../../resolve/features.ts';
import { type Check, firstUse, forEachDuplicate } from '../rule.ts';

function membersOf(type: Message | Enum): Numbered[] {
  return type.kind === 'message' ? type.fields : type.values;
}

function rangesOf(type: Message | Enum): NumberRange[] {
  return type.kind === 'message' && type.extensionRanges.length > 0
    ? [...type.reserved, ...type.extensionRanges]
    : type.reserved;
}

/** The messages and enums that set numbers or names aside. Most do not. */
function typesWithRanges({ file }: Check): (Message | Enum)[] {
  return [...file.messages, ...file.enums].filter((type) => rangesOf(type).length + type.reservedNames.length > 0);
}

export function checkFieldNumber({ context }: Check, { path, number, numberAt }: Numbered, allowed: Interval): boolean {
  if (!includes(allowed, number)) {
    context.error(`the number of ${path} is out of range; use one from ${describeRange(allowed)}`, numberAt);
  } else if (includes(INTERNAL_NUMBERS, number)) {
    context.error(
      `${path} has the number ${number}, but protobuf keeps ${describeRange(INTERNAL_NUMBERS)} for itself`,
      numberAt,
    );
  } else return true;
  return false;
}

export function numbersAreInRange(check: Check): void {
  for (const message of check.file.messages) {
    const allowed = allowedNumbers(message);
    for (const field of message.fields) checkFieldNumber(check, field, allowed);
  }
  for (const declared of check.file.enums) {
    const allowed = allowedNumbers(declared);
    for (const { path, number, numberAt } of declared.values) {
      if (!includes(allowed, number)) check.context.error(`the number of ${path} does not fit in 32 bits`, numberAt);
    }
  }
}

/** Numbers mostly rise, which shows them to be distinct without a table. */
export function isRising(members: readonly Numbered[]): boolean {
  return members.every(({ number }, index) => index === 0 || number > members[index - 1].number);
}

export function fieldNumbersAreDistinct({ file, context }: Check): void {
  for (const { fields } of file.messages) {
    if (isRising(fields)) continue;
    forEachDuplicate(
      fields,
      ({ number }) => number,
      ({ path, numberAt }, first, number) =>
        context.error(
          `${path} has the number ${number}, as ${first.path} does; give it a free one`,
          numberAt,
          firstUse(first.numberAt),
        ),
    );
  }
}

export function rangesAreValid(check: Check): void {
  for (const type of typesWithRanges(check)) {
    const allowed = allowedNumbers(type);
    for (const range of rangesOf(type)) {
      const { from, to, at } = range;
      const subject = `the range ${describeRange(range)} of ${type.path}`;
      if (!includes(allowed, from) || (to !== Infinity && !includes(allowed, to))) {
        check.context.error(`${subject} has to lie within ${describeRange(allowed)}`, at);
      } else if (from > to) check.context.error(`${subject} ends before it starts`, at);
    }
  }
}

export function rangesDoNotOverlap(check: Check): void {
  for (const type of typesWithRanges(check)) {
    const { sorted, furthest } = new RangeIndex(rangesOf(type));
    for (let index = 1; index < sorted.length; index++) {
      if (sorted[index].from > furthest[index - 1].to) continue;
      const [first, second] = [sorted[index], furthest[index - 1]].sort((a, b) => a.at.start - b.at.start);
      const fault = `the range ${describeRange(second)} of ${type.path} overlaps ${describeRange(first)}`;
      check.context.error(fault, second.at, firstUse(first.at));
    }
  }
}

export function reservedNumbersAreUnused(check: Check): void {
  for (const type of typesWithRanges(check)) {
    const ranges = new RangeIndex(rangesOf(type));
    for (const { path, number, numberAt } of membersOf(type)) {
      const range = ranges.find(number);
      if (!range) continue;
      const use = 'options' in range ? 'kept for extensions' : 'reserved';
      const related = { message: `it is ${use} here`, at: range.at };
      check.context.error(`${path} has the number ${number}, which is ${use}; give it a free one`, numberAt, related);
    }
  }
}

export function reservedNamesAreWellFormed(check: Check): void {
  const { file, context } = check;
  const wantsQuotes = !isEdition(file.syntax);
  for (const { path, reservedNames } of typesWithRanges(check)) {
    for (const name of reservedNames) {
      if (name.isQuoted !== wantsQuotes) {
        const spelling = wantsQuotes ? `"${name.text}"` : `${name.text}, with no quotes`;
        context.error(
          `in ${describeSyntax(file.syntax)}, ${path} has to write this reserved name as ${spelling}`,
          name,
        );
      } else if (!/^[A-Za-z_]\w*$/.test(name.text)) {
        context.error(`${path} reserves "${name.text}", which is not a name`, name);
      }
    }
    forEachDuplicate(
      reservedNames,
      ({ text }) => text,
      (name, first) => context.error(`${path} reserves "${name.text}" twice`, name, firstUse(first)),
    );
  }
}

export function reservedNamesAreUnused(check: Check): void {
  for (const type of typesWithRanges(check)) {
    const reserved = new Map(type.reservedNames.map((name) => [name.text, name]));
    for (const { name, path, at } of membersOf(type)) {
      const place = reserved.get(name);
      if (place)
        check.context.error(`${path} has a reserved name; rename it`, at, {
          message: 'it is reserved here',
          at: place,
        });
    }
  }
}
