import { Char, isWordStart } from 'chainbook/plugin';
import { type Call, type Expression, is } from '../ast.ts';
import { Atom } from '../terms.ts';
import { parseToEnd } from './blocks.ts';
import { parseBareArguments, parseSequence } from './containers.ts';
import { parseNested } from './expressions.ts';
import { ABOVE_BINARY, OPERATOR_NAME } from './operators.ts';
import { parseQuoted } from './quoted.ts';
import type { ElixirTokens } from './tokens.ts';

const RESERVED = new Set(['do', 'end', 'else', 'rescue', 'catch', 'after', 'when', 'and', 'or', 'in']);
const ALIAS = /[A-Z]\w*(?:\.[A-Z]\w*)*/y;
const STRUCT_NAME = new RegExp(`${ALIAS.source}(?=\\{)`, 'y');
const DO = /do(?![\w?!]|:\s)/y;

/** What makes `name …` a call: the start of a value that cannot also be an operator. */
const ARGUMENT_START = new RegExp(
  String.raw`(?!(?:${[...RESERVED].join('|')}|not +in)(?![\p{L}\w?!]|:\s))[\p{L}\w"'[{(%@?]|:[^:\s]|~[a-zA-Z]|~~~|\.\.\.|` +
    String.raw`&[^&]|![^=]|\^[^^]|<<[^<~]|[-+][^\s>+-]`,
  'uy',
);

/** An alias, a variable, a local call or `fn`, of which the first word has been read. */
export function parseWord(tokens: ElixirTokens, name: string, takesBlock: boolean): Expression {
  const end = tokens.pos;
  const start = end - name.length;
  if (name === 'fn') {
    parseToEnd(tokens, 'fn', start);
    return { kind: 'code', start, end: tokens.pos };
  }
  tokens.pos = start;
  if (RESERVED.has(name)) tokens.expected('an Elixir value');
  const alias = tokens.match(ALIAS);
  if (alias !== undefined) return { kind: 'alias', name: alias, start, end: tokens.pos };
  tokens.pos = end;
  const call = parseCall(tokens, undefined, name, start, takesBlock);
  if (tokens.pos > end) return call;
  return { kind: name === '__MODULE__' ? 'alias' : 'variable', name, start, end };
}

export function parseAttribute(tokens: ElixirTokens, takesBlock: boolean): Expression {
  const start = tokens.pos++;
  if (!isWordStart(tokens.peek())) {
    return { kind: 'unary', operator: '@', operand: parseNested(tokens, false, ABOVE_BINARY), start, end: tokens.pos };
  }
  const { name, args, block, end } = parseCall(tokens, undefined, tokens.readName(), start, takesBlock);
  const [value] = args;
  // In `@limit if test do 1 end`, the block belongs to the value.
  return { kind: 'attribute', name, value: block && is(value, 'call') ? { ...value, block } : value, start, end };
}

/** What stands between `%` and `{`. */
export function parseStructName(tokens: ElixirTokens): Expression {
  const start = tokens.pos;
  const plain = tokens.match(STRUCT_NAME);
  if (plain !== undefined) return { kind: 'alias', name: plain, start, end: tokens.pos };
  const isComputed = tokens.take(Char.Caret) || tokens.take(Char.At);
  if (tokens.take(Char.Colon)) return tokens.readAtom();
  if (!isWordStart(tokens.peek())) tokens.expected('"{" or the name of a struct after "%"');
  const name = parseSuffixes(tokens, parseStructWord(tokens), start, false);
  tokens.skipInlineSpace();
  return isComputed ? { kind: 'code', start, end: tokens.pos } : name;
}

function parseStructWord(tokens: ElixirTokens): Expression {
  const start = tokens.pos;
  const alias = tokens.match(ALIAS);
  if (alias === undefined) return parseWord(tokens, tokens.readName(), false);
  return { kind: 'alias', name: alias, start, end: tokens.pos };
}

/** Any number of `.name`, `.(…)` and `[key]` after an operand. */
export function parseSuffixes(
  tokens: ElixirTokens,
  operand: Expression,
  start: number,
  takesBlock: boolean,
): Expression {
  let target = operand;
  for (let depth = 0; ; depth++) {
    const code = tokens.peek();
    if (code === Char.OpenBracket) {
      const args = [target, ...parseSequence(tokens, '[', ']', true)];
      target = {
        kind: 'call',
        target: Atom.ofModule('Access'),
        name: 'get',
        args,
        isBare: false,
        start,
        end: tokens.pos,
      };
    } else if (code === Char.OpenParen && is(target, 'call')) {
      target = parseCall(tokens, target, '', start, takesBlock);
    } else if (code === Char.Dot && tokens.peek(1) !== Char.Dot) {
      target = parseDot(tokens, target, start, takesBlock);
    } else {
      while (depth-- > 0) tokens.leave();
      return target;
    }
    tokens.enter();
  }
}

function parseDot(tokens: ElixirTokens, target: Expression, start: number, takesBlock: boolean): Expression {
  tokens.pos++;
  const code = tokens.next();
  if (code === Char.OpenBrace) {
    const args = parseSequence(tokens, '{', '}', true);
    return { kind: 'call', target, name: '{}', args, isBare: false, start, end: tokens.pos };
  }
  const alias = tokens.match(ALIAS);
  if (alias === undefined) return parseCall(tokens, target, readRemoteName(tokens), start, takesBlock);
  if (!is(target, 'alias')) return { kind: 'code', start, end: tokens.pos };
  return { kind: 'alias', name: `${target.name}.${alias}`, start, end: tokens.pos };
}

function readRemoteName(tokens: ElixirTokens): string {
  const code = tokens.peek();
  if (code === Char.OpenParen) return '';
  if (isWordStart(code)) return tokens.readName();
  const name = code === Char.DoubleQuote ? parseQuoted(tokens) : tokens.match(OPERATOR_NAME);
  return typeof name === 'string' ? name : tokens.expected('a name after "."');
}

/** The arguments and block, if any, after a name. */
function parseCall(
  tokens: ElixirTokens,
  target: Expression | undefined,
  name: string,
  start: number,
  takesBlock: boolean,
): Call {
  const isBare = tokens.peek() !== Char.OpenParen;
  const args = isBare ? parseArgumentsIfAny(tokens) : parseSequence(tokens, '(', ')', true);
  const block = takesBlock ? parseBlockIfAny(tokens) : undefined;
  return { kind: 'call', target, name, args, isBare, block, start, end: tokens.pos };
}

function parseArgumentsIfAny(tokens: ElixirTokens): Expression[] {
  const { pos } = tokens;
  const code = tokens.nextOnLine();
  const isApart = tokens.pos > pos || code === Char.DoubleQuote;
  if (isApart && tokens.sees(ARGUMENT_START)) return parseBareArguments(tokens);
  tokens.pos = pos;
  return [];
}

function parseBlockIfAny(tokens: ElixirTokens): Expression | undefined {
  const { pos } = tokens;
  tokens.next();
  if (tokens.match(DO) !== undefined) return parseToEnd(tokens, 'do', tokens.pos - 'do'.length);
  tokens.pos = pos;
  return undefined;
}
