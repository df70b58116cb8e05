import { Char, isLineEnd } from 'chainbook/plugin';
import type { Expression, Node } from '../ast.ts';
import { parseBareArguments } from './containers.ts';
import { parseExpression } from './expressions.ts';
import type { ElixirTokens } from './tokens.ts';

const END = /end(?![\w?!]|:\s)/y;
const SECTION = /(?:else|rescue|catch|after)(?![\w?!]|:\s)/y;
const CLOSE_PAREN = /\)/y;
const CLOSE_BRACE = /\}/y;
const CLAUSE_MARK = /->|,/y;

/** What follows `do` or `fn`, which is at `start`, through its `end`. */
export function parseToEnd(tokens: ElixirTokens, opener: 'do' | 'fn', start: number): Node {
  return parseBlock(tokens, END, start, `"${opener}"`, '"end"');
}

export function parseParentheses(tokens: ElixirTokens): Expression {
  return unwrap(parseBlock(tokens, CLOSE_PAREN, tokens.pos++, 'parenthesis', '")"'));
}

/** What follows `#{`, through its closing brace. */
export function parseInterpolation(tokens: ElixirTokens): Expression {
  return unwrap(parseBlock(tokens, CLOSE_BRACE, tokens.pos - 2, 'interpolation', '"}"'));
}

function unwrap(block: Node): Expression {
  return block.kind === 'block' && block.items.length === 1 ? block.items[0] : block;
}

/** Clauses are never evaluated, so their heads and bodies are parsed alike, only to find where the block ends. */
function parseBlock(tokens: ElixirTokens, closer: RegExp, start: number, what: string, closerName: string): Node {
  const items: Expression[] = [];
  let hasClauses = false;
  let isSeparated = true;
  tokens.enter();
  for (;;) {
    isSeparated ||= isLineEnd(tokens.nextOnLine());
    if (tokens.next() === Char.End) tokens.unclosed(what, closerName, start);
    if (tokens.match(closer) !== undefined) break;
    if (tokens.take(Char.Semicolon)) {
      isSeparated = true;
    } else if ((tokens.match(CLAUSE_MARK) ?? (closer === END ? tokens.match(SECTION) : undefined)) !== undefined) {
      hasClauses = isSeparated = true;
    } else {
      if (!isSeparated) tokens.expected(`${closerName} or a new line`);
      items.push(tokens.seesKeywordKey() ? parseBareArguments(tokens)[0] : parseExpression(tokens));
      isSeparated = false;
    }
  }
  tokens.leave();
  return hasClauses ? { kind: 'code', start, end: tokens.pos } : { kind: 'block', items, start, end: tokens.pos };
}
