import { Char, isDigit, isSpace, isWordStart, negate } from 'chainbook/plugin';
import { type Expression, is, isNode } from '../ast.ts';
import { parseParentheses } from './blocks.ts';
import { parseAttribute, parseSuffixes, parseWord } from './calls.ts';
import { parseBareArguments, parseBits, parseList, parseMap, parseTuple } from './containers.ts';
import { seesPrintedLine } from './labels.ts';
import { ABOVE_BAR, ABOVE_BINARY, BINARY_OPERATORS, INFIX, OPERATOR_NAME } from './operators.ts';
import { parsePrinted } from './printed.ts';
import { parseCharacter, parseQuoted, parseQuotedAtom, parseSigil } from './quoted.ts';
import type { ElixirTokens } from './tokens.ts';

const PREFIX = /[-+!^]|~~~|not(?![\w?!])/y;
const CAPTURED_OPERATOR = new RegExp(`(?:${OPERATOR_NAME.source}|and|or|not|in) ?/ ?\\d`, 'y');
const LITERAL_WORDS = new Map([
  ['nil', null],
  ['true', true],
  ['false', false],
]);

/**
 * Parses operators that bind at least as tightly as `loosest`. In the arguments of a call without parentheses,
 * `takesBlock` is false, because a `do` there belongs to that call.
 */
export function parseExpression(tokens: ElixirTokens, takesBlock = true, loosest = 0): Expression {
  tokens.next();
  const start = tokens.pos;
  let left = parseOperand(tokens, takesBlock);
  if (endsItem(tokens)) return left;
  left = parseSuffixes(tokens, left, start, takesBlock);
  for (let depth = 0; ; depth++) {
    const end = tokens.pos;
    const operator = readInfix(tokens) ?? '';
    const rule = BINARY_OPERATORS.get(operator);
    if (!rule || rule.precedence < loosest) {
      tokens.pos = end;
      while (depth-- > 0) tokens.leave();
      return left;
    }
    tokens.enter();
    tokens.next();
    const right = tokens.seesKeywordKey()
      ? parseBareArguments(tokens)[0]
      : parseExpression(tokens, takesBlock, rule.precedence + (rule.groupsRight ? 0 : 1));
    left = combine(operator, left, right, start, tokens.pos);
  }
}

/** What follows most values in printed data. Seeing it saves looking for suffixes and operators. */
function endsItem(tokens: ElixirTokens): boolean {
  const code = tokens.peek();
  if (code === Char.Space) return tokens.peek(1) === Char.Equals && tokens.peek(2) === Char.Greater;
  return code === Char.Comma || code === Char.CloseBrace || code === Char.CloseBracket;
}

function readInfix(tokens: ElixirTokens): string | undefined {
  const isOnLine = tokens.nextOnLine() > Char.CarriageReturn;
  const code = tokens.next();
  if (code === Char.CloseBrace || code === Char.CloseBracket) return undefined;
  // Between angle brackets, only a `>` with a space on both sides compares.
  if (
    code === Char.Greater &&
    tokens.angles > 0 &&
    !(isOnLine && isSpace(tokens.peek(-1)) && isSpace(tokens.peek(1)))
  ) {
    return undefined;
  }
  if (!isOnLine && seesPrintedLine(tokens)) return undefined;
  const operator = tokens.match(INFIX)?.replace(/ +/, ' ');
  return !isOnLine && (operator === '+' || operator === '-') ? undefined : operator;
}

function combine(operator: string, left: Expression, right: Expression, start: number, end: number): Expression {
  if (operator === '|>' && is(right, 'call')) return { ...right, args: [left, ...right.args], isBare: false };
  if (operator === '|>' && is(right, 'variable')) return { ...right, kind: 'call', args: [left], isBare: false };
  return { kind: 'binary', operator, left, right, start, end };
}

function parseOperand(tokens: ElixirTokens, takesBlock: boolean): Expression {
  const code = tokens.peek();
  if (isDigit(code)) return tokens.readNumber();
  switch (code) {
    case Char.DoubleQuote:
    case Char.SingleQuote:
      return parseQuoted(tokens);
    case Char.Percent:
      return parseMap(tokens);
    case Char.OpenBracket:
      return parseList(tokens);
    case Char.OpenBrace:
      return parseTuple(tokens);
    case Char.OpenParen:
      return parseParentheses(tokens);
    case Char.Colon:
      return parseAtom(tokens);
    case Char.Hash:
      return parsePrinted(tokens);
    case Char.Question:
      return parseCharacter(tokens);
    case Char.At:
      return parseAttribute(tokens, takesBlock);
    case Char.Ampersand:
      return parseCapture(tokens, takesBlock);
    default:
      return parseOtherOperand(tokens, takesBlock);
  }
}

function parseOtherOperand(tokens: ElixirTokens, takesBlock: boolean): Expression {
  const start = tokens.pos;
  const operator = tokens.match(PREFIX);
  if (operator === '-' && isDigit(tokens.peek())) return negate(tokens.readNumber());
  if (operator !== undefined) {
    const operand = parseNested(tokens, takesBlock, ABOVE_BINARY);
    return { kind: 'unary', operator, operand, start, end: tokens.pos };
  }
  if (isWordStart(tokens.peek())) {
    const word = tokens.readName();
    const literal = LITERAL_WORDS.get(word);
    return literal === undefined ? parseWord(tokens, word, takesBlock) : literal;
  }
  if (tokens.peek() === Char.Tilde) return parseSigil(tokens);
  if (tokens.peek() === Char.Less && tokens.peek(1) === Char.Less) return parseBits(tokens);
  if (tokens.takeText('...') || tokens.takeText('…')) return { kind: 'cut', start, end: tokens.pos };
  if (tokens.takeText('..')) return { kind: 'code', start, end: tokens.pos };
  return tokens.expected('an Elixir value');
}

function parseAtom(tokens: ElixirTokens): Expression {
  const code = tokens.peek(1);
  tokens.pos++;
  const atom = code === Char.DoubleQuote || code === Char.SingleQuote ? parseQuotedAtom(tokens) : tokens.readAtom();
  const literal = isNode(atom) ? undefined : LITERAL_WORDS.get(atom.name);
  return literal === undefined ? atom : literal;
}

function parseCapture(tokens: ElixirTokens, takesBlock: boolean): Expression {
  const start = tokens.pos++;
  if (isDigit(tokens.peek())) tokens.readNumber();
  else if (tokens.match(CAPTURED_OPERATOR) === undefined) parseNested(tokens, takesBlock, ABOVE_BAR);
  return { kind: 'code', start, end: tokens.pos };
}

/** An expression that is nested with no brackets around it. */
export function parseNested(tokens: ElixirTokens, takesBlock: boolean, loosest: number): Expression {
  tokens.enter();
  const expression = parseExpression(tokens, takesBlock, loosest);
  tokens.leave();
  return expression;
}
