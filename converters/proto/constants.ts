import type { Constant, Declaration, Option, OptionNamePart } from './ast.ts';

/** More digits than any 64-bit number has, in any base. */
const TOO_MANY_DIGITS = 24;

/** The value of a decimal, octal or hex literal. One that is far past 64 bits only keeps that quality. */
export function integerOf(literal: string): bigint {
  const [prefix] = /^-?(?:0[xX])?0*/.exec(literal) ?? [''];
  const base = /x/i.test(prefix) ? '0x' : prefix.includes('0') ? '0o' : '';
  const size = BigInt(`${base}0${literal.slice(prefix.length, prefix.length + TOO_MANY_DIGITS)}`);
  return prefix.startsWith('-') ? -size : size;
}

/** An option's name as it is written: `(google.api.http).get`. */
export function optionName(parts: readonly OptionNamePart[]): string {
  return parts.map(({ text, isExtension }) => (isExtension ? `(${text})` : text)).join('.');
}

/** The value at a path of option names, however it is spelled: `a.b = 1` and `a = { b: 1 }` both have `a`, `b`. */
export function findOption(options: readonly Option[], ...path: string[]): Constant | undefined {
  for (const { name, value } of options) {
    if (name.length > path.length || !name.every((part, index) => optionName([part]) === path[index])) continue;
    if (name.length === path.length) return value;
    const inner = value.kind === 'message' ? findOption(value.entries, ...path.slice(name.length)) : undefined;
    if (inner) return inner;
  }
  return undefined;
}

/** The text of a string, number or name at a path of option names. */
export function optionText(options: readonly Option[], ...path: string[]): string | undefined {
  const value = options.length > 0 ? findOption(options, ...path) : undefined;
  return value && 'text' in value ? value.text : undefined;
}

export function isDeprecated({ options }: Declaration): boolean {
  return optionText(options, 'deprecated') === 'true';
}
