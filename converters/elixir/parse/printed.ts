import { Char } from 'chainbook/plugin';
import { type Expression, listOf, type NodeOf } from '../ast.ts';
import { parseList, parseSequence } from './containers.ts';
import { parseQuoted } from './quoted.ts';
import { type ElixirTokens, PRINTED_START } from './tokens.ts';

const FIELDS_START = /\s*(?:"[^"\n]*":\s|\.\.\.\s*>)/y;
const NOT_A_CLOSER = /[=|-]>|<>| >=? /y;

/** `#Name<…>`, which is how `inspect` prints what has no literal. */
export function parsePrinted(tokens: ElixirTokens): NodeOf<'printed'> {
  const start = tokens.pos;
  const opener = tokens.match(PRINTED_START) ?? tokens.expected('an Elixir value');
  const content = parseContent(tokens, opener, start);
  return { kind: 'printed', name: opener.slice(1, -1), content, start, end: tokens.pos };
}

function parseContent(tokens: ElixirTokens, opener: string, start: number): Expression {
  const code = tokens.skipSpace();
  if (code === Char.OpenBracket) {
    const list = parseList(tokens);
    tokens.expect(Char.Greater, '">"');
    return list;
  }
  if (!tokens.seesKeywordKey() && !tokens.sees(FIELDS_START)) return readFreeText(tokens, opener, start);
  tokens.pos = start;
  tokens.angles++;
  const fields = parseSequence(tokens, opener, '>', false);
  tokens.angles--;
  return listOf(fields, start, tokens.pos);
}

/** Each type prints what it likes, such as a query with comparisons in it, so only brackets and quotes are followed. */
function readFreeText(tokens: ElixirTokens, opener: string, start: number): string {
  const from = tokens.pos;
  for (let brackets = 0, angles = 1; angles > 0;) {
    if (tokens.done) tokens.unclosed(opener, '">"', start);
    if (tokens.peek() === Char.DoubleQuote) {
      parseQuoted(tokens);
    } else if (brackets === 0 && (tokens.match(PRINTED_START) !== undefined || tokens.takeText('<<'))) {
      angles += tokens.peek(-2) === Char.Less ? 2 : 1;
    } else if (tokens.match(NOT_A_CLOSER) === undefined) {
      const character = tokens.text[tokens.pos++];
      if ('([{'.includes(character)) brackets++;
      if (')]}'.includes(character) && brackets > 0) brackets--;
      if (character === '>' && brackets === 0) angles--;
    }
  }
  return tokens.text.slice(from, tokens.pos - 1);
}
