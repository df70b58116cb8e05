import { Char, isWordPart, isWordStart } from 'chainbook/plugin';
import { trimmed } from '../../common/lists.ts';
import { areTerms, type Expression, is, listOf, tupleOf } from '../ast.ts';
import { MapTerm } from '../terms.ts';
import { parseStructName } from './calls.ts';
import { parseExpression } from './expressions.ts';
import { ABOVE_BAR } from './operators.ts';
import { asAtom } from './quoted.ts';
import type { ElixirTokens } from './tokens.ts';

export function parseList(tokens: ElixirTokens): Expression {
  const start = tokens.pos;
  return listOf(parseSequence(tokens, '[', ']', false), start, tokens.pos);
}

export function parseTuple(tokens: ElixirTokens): Expression {
  const start = tokens.pos;
  return tupleOf(parseSequence(tokens, '{', '}', true), start, tokens.pos);
}

export function parseBits(tokens: ElixirTokens): Expression {
  const start = tokens.pos;
  tokens.angles++;
  const items = parseSequence(tokens, '<<', '>>', true);
  tokens.angles--;
  return { kind: 'bits', items, start, end: tokens.pos };
}

/** Items between brackets. With `groupsKeywords`, the keywords at the end are one item, a list. */
export function parseSequence(
  tokens: ElixirTokens,
  opener: string,
  closer: string,
  groupsKeywords: boolean,
): Expression[] {
  const start = tokens.pos;
  const items: Expression[] = [];
  const keywords = groupsKeywords ? [] : items;
  for (let more = open(tokens, opener, closer); more; more = separator(tokens, closer)) {
    parseItem(tokens, items, keywords, true);
  }
  if (groupsKeywords && keywords.length > 0) items.push(listOf(keywords, start, tokens.pos));
  return trimmed(items);
}

/** The arguments of a call without parentheses. */
export function parseBareArguments(tokens: ElixirTokens): Expression[] {
  const start = tokens.pos;
  const items: Expression[] = [];
  const keywords: Expression[] = [];
  tokens.enter();
  do parseItem(tokens, items, keywords, false);
  while (takeBareComma(tokens));
  tokens.leave();
  if (keywords.length > 0) items.push(listOf(keywords, start, tokens.pos));
  return items;
}

export function parseMap(tokens: ElixirTokens): Expression {
  const start = tokens.pos++;
  const struct = tokens.peek() === Char.OpenBrace ? undefined : parseStructName(tokens);
  const keys: Expression[] = [];
  const values: Expression[] = [];
  let base: Expression | undefined;
  let more = open(tokens, '{', '}');
  while (more) {
    let key: Expression | undefined = tokens.readKeywordKey();
    if (key === undefined) {
      const keyStart = tokens.pos;
      key = parseExpression(tokens, true, ABOVE_BAR);
      if (takeQuotedKeyColon(tokens, keyStart)) {
        key = asAtom(tokens, key);
      } else if (tokens.next() === Char.Bar && keys.length === 0 && base === undefined) {
        base = key;
        tokens.pos++;
        tokens.next();
        continue;
      } else if (!tokens.takeText('=>')) {
        // Macros splice entries in with a lone call.
        if (!is(key, 'cut') && !is(key, 'call')) tokens.expected('"=>" after the key');
        keys.push(key);
        values.push(null);
        more = separator(tokens, '}');
        continue;
      }
    }
    keys.push(key);
    values.push(parseExpression(tokens));
    more = separator(tokens, '}');
  }
  const shared = tokens.share(keys);
  const isLiteral = struct === undefined && base === undefined;
  if (isLiteral && areTerms(shared) && areTerms(values)) return new MapTerm(shared, trimmed(values), start);
  return { kind: 'map', struct, base, keys: shared, values: trimmed(values), start, end: tokens.pos };
}

/** Adds an expression to `items`, or `key: value` to `keywords`. */
function parseItem(tokens: ElixirTokens, items: Expression[], keywords: Expression[], takesBlock: boolean): void {
  tokens.next();
  const start = tokens.pos;
  let key: Expression | undefined = tokens.readKeywordKey();
  if (key === undefined) {
    const item = parseExpression(tokens, takesBlock);
    if (!takeQuotedKeyColon(tokens, start)) {
      (keywords.length > 0 && is(item, 'cut') ? keywords : items).push(item);
      return;
    }
    key = asAtom(tokens, item);
  }
  keywords.push(tupleOf([key, parseExpression(tokens, takesBlock)], start, tokens.pos));
}

/** Steps over the colon of `"two words": `, whose text starts at `start`. */
function takeQuotedKeyColon(tokens: ElixirTokens, start: number): boolean {
  if (tokens.peek() !== Char.Colon) return false;
  const first = tokens.text.charCodeAt(start);
  const isQuoted = first === Char.DoubleQuote || first === Char.SingleQuote;
  if (isQuoted && tokens.takeKeywordColon()) return true;
  if (isQuoted || (isWordStart(first) && isWordPart(tokens.peek(-1)))) {
    tokens.pos++;
    tokens.expected('a space after the colon of a key');
  }
  return false;
}

function takeBareComma(tokens: ElixirTokens): boolean {
  const { pos } = tokens;
  tokens.pos = tokens.nextOnLine() === Char.Comma ? tokens.pos + 1 : pos;
  return tokens.pos > pos;
}

/** Steps into brackets, and tells whether there is a first item. */
function open(tokens: ElixirTokens, opener: string, closer: string): boolean {
  tokens.enter();
  if (!tokens.takeText(opener)) tokens.expected(`"${opener}"`);
  return !close(tokens, closer);
}

/** Steps over what follows an item, and tells whether there is another. */
function separator(tokens: ElixirTokens, closer: string): boolean {
  const hasComma = tokens.next() === Char.Comma && tokens.take(Char.Comma);
  if (close(tokens, closer)) return false;
  return hasComma || tokens.expected(`"," or "${closer}"`);
}

function close(tokens: ElixirTokens, closer: string): boolean {
  if (tokens.next() !== closer.charCodeAt(0) || !tokens.takeText(closer)) return false;
  tokens.leave();
  return true;
}
