import { Char, isLineEnd } from 'chainbook/plugin';
import type { Statement } from '../ast.ts';
import { parseExpression } from './expressions.ts';
import { readLabel } from './labels.ts';
import { ABOVE_PIPE } from './operators.ts';
import type { ElixirTokens } from './tokens.ts';

const DEBUG_HEADER = /\[[\w./-]+:\d+: [^\n]*\]\r?\n/y;
const DEBUG_VARIABLE = /\s*[a-z_]\w*(?= #=> )/y;
const DEBUG_PIPE = /\r?\n\|> /y;

/** All that is left of the text. */
export function parseStatements(tokens: ElixirTokens): Statement[] {
  const statements: Statement[] = [];
  while (tokens.next() !== Char.End) {
    if (tokens.sees(DEBUG_HEADER)) statements.push(parseDebugOutput(tokens));
    else if (!tokens.take(Char.Semicolon)) statements.push(parseStatement(tokens));
  }
  return statements;
}

/** One statement, which leaves the cursor at the end of its line or at a semicolon. */
export function parseStatement(tokens: ElixirTokens): Statement {
  const label = readLabel(tokens);
  tokens.next();
  const start = tokens.pos;
  const expression = parseExpression(tokens);
  const end = tokens.pos;
  const code = tokens.nextOnLine();
  // Keywords that were copied without their brackets read as labels with commas between.
  const isSeparated = code === Char.Semicolon || (label !== undefined && tokens.take(Char.Comma));
  if (!isSeparated && code !== Char.End && !isLineEnd(code)) tokens.expected('an operator or the end of the line');
  return { expression, label, start, end };
}

/** What `dbg` prints: a place, then `code #=> value` for each stage of a pipeline. The last value is the result. */
function parseDebugOutput(tokens: ElixirTokens): Statement {
  tokens.match(DEBUG_HEADER);
  const label = tokens.match(DEBUG_VARIABLE)?.trim();
  let statement: Statement;
  do {
    tokens.readUntil('#=> ', 'output of dbg', tokens.pos);
    const start = tokens.pos;
    statement = { expression: parseExpression(tokens, true, ABOVE_PIPE), label, start, end: tokens.pos };
  } while (tokens.sees(DEBUG_PIPE));
  return statement;
}
