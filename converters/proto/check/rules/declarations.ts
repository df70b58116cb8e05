// Extension declarations: https://protobuf.dev/programming-guides/extension_declarations/
import type { ExtensionRange, Field, MessageConstant, Option } from '../../ast.ts';
import { findOption, integerOf, optionText } from '../../constants.ts';
import { isRepeated } from '../../fields.ts';
import { describeRange, includes } from '../../ranges.ts';
import { protoScalars } from '../../scalars.ts';
import { type Check, firstUse, forEachDuplicate } from '../rule.ts';
import { forEachExtension } from './extensions.ts';

const FULL_NAME = /^(?:\.[A-Za-z_]\w*)+$/;

interface Declared {
  at: MessageConstant;
  number?: number;
  name?: string;
  type?: string;
  isReserved: boolean;
  isRepeated: boolean;
}

function declarationsIn(options: readonly Option[]): Declared[] {
  return options.flatMap(({ name, value: at }) => {
    if (name[0].text !== 'declaration' || name[0].isExtension || at.kind !== 'message') return [];
    const number = findOption(at.entries, 'number');
    const isSet = (flag: string): boolean => /^[tT]/.test(optionText(at.entries, flag) ?? '');
    return {
      at,
      number: number?.kind === 'integer' ? Number(integerOf(number.text)) : undefined,
      name: optionText(at.entries, 'full_name'),
      type: optionText(at.entries, 'type'),
      isReserved: isSet('reserved'),
      isRepeated: isSet('repeated'),
    };
  });
}

export function declarationsAreWellFormed({ file, context }: Check): void {
  for (const { path, extensionRanges: ranges } of file.messages) {
    const all: Declared[] = [];
    ranges.forEach((range, index) => {
      if (range.options.length === 0 || ranges[index - 1]?.options === range.options) return;
      const declarations = declarationsIn(range.options);
      const fault = rangeFault(range, declarations.length > 0, ranges[index + 1]?.options === range.options);
      if (fault) context.error(`the extension range ${describeRange(range)} of ${path} ${fault}`, range.at);
      for (const declared of declarations) {
        all.push(declared);
        const lack = declarationFault(declared, range);
        if (lack) context.error(`this declaration in ${path} needs ${lack}`, declared.at);
      }
      forEachDuplicate(
        declarations,
        ({ number }) => number,
        ({ at }, first, number) =>
          context.error(`${path} declares the extension number ${number} twice`, at, firstUse(first.at)),
      );
    });
    forEachDuplicate(
      all,
      ({ name }) => name,
      ({ at }, first, name) => context.error(`${path} declares the extension ${name} twice`, at, firstUse(first.at)),
    );
  }
}

function rangeFault({ options }: ExtensionRange, hasDeclarations: boolean, isShared: boolean): string | undefined {
  const verification = optionText(options, 'verification');
  if (!hasDeclarations) return verification === 'DECLARATION' ? 'asks for declarations, but has none' : undefined;
  if (verification === 'UNVERIFIED') return 'has declarations, so it cannot be UNVERIFIED';
  return isShared ? 'has declarations, so it needs a statement of its own' : undefined;
}

function declarationFault({ number, name, type, isReserved }: Declared, range: ExtensionRange): string | undefined {
  if (number === undefined || !includes(range, number)) return `a number within ${describeRange(range)}`;
  if (isReserved && name === undefined && type === undefined) return undefined;
  if (!FULL_NAME.test(name ?? '')) return 'a full_name that starts with a dot';
  if (!FULL_NAME.test(type ?? '') && !protoScalars.has(type ?? ''))
    return 'a type: a scalar, or a name that starts with a dot';
  return undefined;
}

export function extensionsMatchDeclarations(check: Check): void {
  const byRange = new Map<ExtensionRange, Map<number | undefined, Declared>>();
  forEachExtension(check, (field, message, range) => {
    if (!range) return;
    const byNumber = byRange.get(range) ?? new Map(declarationsIn(range.options).map((one) => [one.number, one]));
    byRange.set(range, byNumber);
    const fault = byNumber.size > 0 && mismatch(check, field, byNumber.get(field.number));
    if (fault)
      check.context.error(
        `${field.path} has the number ${field.number}, which ${message.path} ${fault}`,
        field.numberAt,
      );
  });
}

function mismatch({ names }: Check, field: Field, declared: Declared | undefined): string | undefined {
  if (!declared) return 'does not declare';
  if (declared.isReserved) return 'has reserved';
  if (declared.name !== `.${names.fullName(field)}`) return `declares for ${declared.name ?? 'no name'}`;
  const type = names.typeOf(field);
  const typeName = type && (type.kind === 'scalar' ? type.name : `.${names.fullName(type)}`);
  if (declared.isRepeated === isRepeated(field) && (!typeName || typeName === declared.type)) return undefined;
  return `declares as ${declared.isRepeated ? 'repeated' : 'a single'} ${declared.type ?? 'field of no type'}`;
}
