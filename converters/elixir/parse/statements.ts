import { Char, isLineEnd } from 'chainbook/plugin';
import type { Statement } from '../ast.ts';
import { parseExpression } from './expressions.ts';
import { readLabel } from './labels.ts';
import type { ElixirTokens } from './tokens.ts';

/** All that is left of the text. */
export function parseStatements(tokens: ElixirTokens): Statement[] {
  const statements: Statement[] = [];
  while (tokens.next() !== Char.End) {
    if (!tokens.take(Char.Semicolon)) statements.push(parseStatement(tokens));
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
