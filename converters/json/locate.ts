import { Char, silentContext, type Span, type ValuePath } from 'chainbook/plugin';
import { JsonTokens } from './tokens.ts';

const BARE_TOKEN = /[^\s,:[\]{}/]+/y;

interface Member {
  /** The key, or the start of an array's item. */
  label: Span;
  valueStart: number;
}

/**
 * Finds paths in text that is known to be valid. Values keep no positions, because few are ever asked for; this
 * indexes just the objects and arrays on the way. `starts` has the offset of each top-level value.
 */
export function pathLocator(text: string, starts: readonly number[]): (path: ValuePath) => Span {
  const tokens = new JsonTokens(text, silentContext);
  const indexes = new Map<number, Map<string | number, Member>>();
  return (path) => {
    const isLines = starts.length > 1;
    let member = itemAt(starts[isLines ? Number(path[0]) : 0] ?? starts[0]);
    for (const key of isLines ? path.slice(1) : path) {
      const index = indexes.get(member.valueStart) ?? indexMembers(tokens, member.valueStart);
      indexes.set(member.valueStart, index);
      const next = index.get(key);
      if (!next) break;
      member = next;
    }
    return member.label;
  };
}

function itemAt(start: number): Member {
  return { label: { start, end: start + 1 }, valueStart: start };
}

function indexMembers(tokens: JsonTokens, start: number): Map<string | number, Member> {
  const members = new Map<string | number, Member>();
  tokens.pos = start;
  const isObject = tokens.take(Char.OpenBrace);
  if (!isObject && !tokens.take(Char.OpenBracket)) return members;
  while (tokens.next() !== (isObject ? Char.CloseBrace : Char.CloseBracket)) {
    const from = tokens.pos;
    if (isObject) {
      const key = tokens.readKey();
      const label = { start: from, end: tokens.pos };
      tokens.next();
      tokens.take(Char.Colon);
      tokens.next();
      members.set(key, { label, valueStart: tokens.pos });
    } else {
      members.set(members.size, itemAt(from));
    }
    skipValue(tokens);
    tokens.next();
    tokens.take(Char.Comma);
  }
  return members;
}

function skipValue(tokens: JsonTokens): void {
  let depth = 0;
  do {
    const code = tokens.next();
    if (code === Char.OpenBrace || code === Char.OpenBracket) depth++;
    if (code === Char.CloseBrace || code === Char.CloseBracket) depth--;
    if (code === Char.DoubleQuote || code === Char.SingleQuote) tokens.readString(code);
    else if (tokens.match(BARE_TOKEN) === undefined) tokens.pos++;
  } while (depth > 0);
}
