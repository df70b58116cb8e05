import { Char, type Context, InputError, type Span } from 'chainbook/plugin';
import { attempt, unlessFaulty } from '../../common/attempt.ts';
import { is, type Statement } from '../ast.ts';
import { parseStatement, parseStatements } from './statements.ts';
import { ElixirTokens } from './tokens.ts';

const PROMPT = /^([ \t]*)(?:iex|pry)(?:\([^()\n]*\)\d*)?>/gm;
const BANNER = /^(?:\s*(?:\$ iex|Erlang\/OTP |Interactive Elixir |Compiling \d|Generated \w+ app).*)*/;
const EXCEPTION = /^[ \t]*\*\* \(/m;
const LOG_LINE = /\[(?:debug|info|notice|warn|warning|error)\] |\d\d:\d\d:\d\d/y;
const DATA_START = /[%[{"'<~]|#[A-Z]/y;

/** The statements of an IEx session or a doctest, or undefined if the text is neither. */
export function parseTranscript(text: string, context: Context): Statement[] | undefined {
  // Far quicker than trying the pattern at every line of a large value.
  if (!/iex[(>]|pry[(>]/.test(text)) return undefined;
  const prompts = [...text.matchAll(PROMPT)];
  if (prompts.length === 0) return undefined;
  const before = parseBeforePrompts(text, prompts[0].index, context);
  if (!before) return undefined;
  const entries = prompts.flatMap((prompt, index) => {
    const start = prompt.index + prompt[0].length;
    const tokens = tokensFor(text, { start, end: prompts[index + 1]?.index ?? text.length }, context);
    tokens.hasPrompts = true;
    return parseEntry(tokens, prompt[1]);
  });
  return [...before, ...entries];
}

function tokensFor(text: string, { start, end }: Span, context: Context): ElixirTokens {
  const tokens = new ElixirTokens(text.slice(0, end), context);
  tokens.pos = start;
  return tokens;
}

/** Undefined if the first prompt is only an example, inside a string such as a function's `@doc`. */
function parseBeforePrompts(text: string, end: number, context: Context): Statement[] | undefined {
  const start = BANNER.exec(text)?.[0].length ?? 0;
  const statements = attempt(() => parseStatements(tokensFor(text, { start, end }, context)));
  if (!(statements instanceof InputError)) return statements;
  if (/^this (?:string|charlist|sigil) is never closed/.test(statements.message)) return undefined;
  context.warning('the text before the first prompt is not Elixir, and was left out', { start, end });
  return [];
}

/** What was typed at one prompt, with its printed result. `indent` is the space before the prompt. */
function parseEntry(tokens: ElixirTokens, indent: string): Statement[] {
  if (tokens.next() === Char.End) return [];
  if (EXCEPTION.test(tokens.text.slice(tokens.pos))) {
    tokens.context.warning('IEx answered this with an error, so it was left out', tokens.pos);
    return [];
  }
  // IEx pipes the result before into a line that starts with the operator.
  tokens.takeText('|>');
  const statements = [parseStatement(tokens)];
  while (tokens.take(Char.Semicolon) && tokens.nextOnLine() > Char.Space) statements.push(parseStatement(tokens));
  while (continuesInput(tokens)) statements.push(parseStatement(tokens));
  if (tokens.next() !== Char.End) statements[statements.length - 1].echo = parseEcho(tokens, indent)?.expression;
  return statements;
}

/** Doctests put several statements under one prompt. */
function continuesInput(tokens: ElixirTokens): boolean {
  tokens.skipSpace();
  return tokens.skipPrompt() && tokens.next() !== Char.End;
}

/** The result comes last, after anything that was logged or printed on the way. */
function parseEcho({ text, pos: start, context }: ElixirTokens, indent: string): Statement | undefined {
  const tokensAt = (from: number): ElixirTokens => tokensFor(text, { start: from, end: text.length }, context);
  const whole = attempt(() => parseResult(tokensAt(start)));
  if (whole && !(whole instanceof InputError)) return whole;
  if (whole?.message.endsWith('cut off?') && seesData(tokensAt(start))) throw whole;

  // `inspect` indents all lines of a value but its first and its closing brackets.
  const lines = [...text.slice(start).matchAll(new RegExp(`\\n${indent}(?=[^\\s)\\]}>])`, 'g'))];
  const last = lines.at(-1);
  const from = last ? start + last.index + last[0].length : start;
  const tokens = tokensAt(from);
  const echo = seesData(tokens) ? parseResult(tokens) : unlessFaulty(() => parseResult(tokens));
  const end = echo ? from : text.trimEnd().length;
  context.warning('this printed text is not the result of the line above, and was left out', { start, end });
  return echo;
}

function seesData(tokens: ElixirTokens): boolean {
  return tokens.sees(DATA_START) && !tokens.sees(LOG_LINE);
}

/** A value that fills the rest of the text. Words that only parse as calls are prose. */
function parseResult(tokens: ElixirTokens): Statement | undefined {
  const statement = parseStatement(tokens);
  const { expression, label } = statement;
  const isProse = is(expression, 'variable') || (is(expression, 'call') && expression.isBare);
  return tokens.next() === Char.End && !isProse && label === undefined ? statement : undefined;
}
