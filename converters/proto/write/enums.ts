import { constantCase, type Context, type EnumType, NameScope } from 'chainbook/plugin';
import { commented } from './comments.ts';
import type { DraftEnum, DraftMember } from './draft.ts';

const ZERO = 'UNSPECIFIED';
/** In an enum's body, two words start other statements. */
const LEGAL_VALUE = /^(?!(?:option|reserved)$)[A-Za-z]\w*$/;
const INNER_NAME = 'Enum';

/** Compilers refuse two values that are alike in PascalCase once the enum's name is taken off their front. */
function identityIn(enumName: string): (value: string) => string {
  const prefix = new RegExp(`^${[...enumName].join('_*')}_*(?=[^_])`, 'i');
  return (value) =>
    value
      .replace(prefix, '')
      .toLowerCase()
      .replace(/(?:^_*|_+)(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** An enum in the usual style: its name before each value, and a zero value that means nothing. */
export function prefixedEnum(type: EnumType, name: string, file: NameScope, context: Context): DraftEnum {
  const prefix = `${constantCase(name)}_`;
  const own = new NameScope([], identityIn(name));
  const claim = (wanted: string): string => {
    // Values are siblings of their enum, so they have to differ from all else in the file.
    let free = own.claim(wanted, '_');
    while (file.has(free)) free = own.claim(wanted, '_');
    return file.claim(free);
  };
  const wanted = type.values.map((value) => {
    const words = constantCase(value.name) || 'VALUE';
    return words.startsWith(prefix) ? words : prefix + words;
  });
  const zeroIndex = wanted.indexOf(prefix + ZERO);
  const zero = commented(type.values[zeroIndex] ?? { name: ZERO, at: type.at }, claim(prefix + ZERO));
  const values = type.values.flatMap((value, index) => {
    if (index === zeroIndex) return [];
    const given = claim(wanted[index]);
    const isPlain = given === wanted[index] && /[A-Za-z\d]/.test(value.name);
    if (!isPlain) context.info(`${JSON.stringify(value.name)} is named ${given} in ${name}`, value.at);
    return commented(value, given);
  });
  return { kind: 'enum', ...commented(type, name), members: [zero, ...values].map(numbered) };
}

/**
 * An enum whose values are spelled as in JSON, which knows them by no other name. If the file has one of those names
 * already, a message around the enum gives it a scope of its own. Undefined if no enum can have such values.
 */
export function verbatimEnum(type: EnumType, name: string, file: NameScope): DraftEnum | undefined {
  const names = [`${constantCase(name)}_${ZERO}`, ...type.values.map((value) => value.name)];
  const isCrowded = names.some((value) => file.has(value));
  const identities = new Set(names.map(identityIn(isCrowded ? INNER_NAME : name)));
  const isLegal = names.every((value) => LEGAL_VALUE.test(value) && value !== INNER_NAME);
  if (!isLegal || identities.size < names.length) return undefined;
  if (!isCrowded) for (const value of names) file.claim(value);
  const values = [{ name: names[0], at: type.at }, ...type.values].map((value) => commented(value, value.name));
  return {
    kind: 'enum',
    ...commented(type, isCrowded ? `${name}.${INNER_NAME}` : name),
    members: values.map(numbered),
  };
}

function numbered(value: Omit<DraftMember, 'number'>, number: number): DraftMember {
  return { ...value, number };
}
