import type { Skipped } from '../ast.ts';
import type { PerlTokens } from './tokens.ts';

const ASSIGNED =
  /(?<!\bmy )[$@%]\{?(\w+)(?:(?:->)?[[{][^\n=;]{0,120}[\]}])? *(?:[-+*/.x|&]{0,2}=(?![=~>])|\+\+|--|=~ *(?:s|tr|y)\b)/g;
const PASSED = /\b(?:push|unshift|pop|shift|splice|delete|undef|chomp|chop)\b[ (]{0,3}[$@%][${ ]{0,4}(\w+)/g;
const OPTION_TARGET = /=> *\\[$@%](\w+)/g;

/** Tells what the code from `start` to here might have done to the data. It only decides what to warn of. */
export function describeSkipped(tokens: PerlTokens, start: number): Skipped {
  const code = tokens.text.slice(start, tokens.pos).trimEnd();
  const changes = [ASSIGNED, PASSED, OPTION_TARGET].flatMap((form) => [...code.matchAll(form)].map(([, name]) => name));
  return { kind: 'skipped', changes, holdsData: code.includes('=>'), start, end: start + code.search(/\n|$/) };
}
