import { Char, isLineEnd } from 'chainbook/plugin';
import { type Expression, is, type Node, type NodeOf } from '../ast.ts';
import { type Atom, Charlist } from '../terms.ts';
import { parseInterpolation } from './blocks.ts';
import { ESCAPES, readEscape } from './escapes.ts';
import type { ElixirTokens } from './tokens.ts';

const SIGIL_NAME = /[a-z]|[A-Z][A-Z\d]*/y;
const SIGIL_CLOSERS = new Map(['""', "''", '//', '||', '()', '[]', '{}', '<>'].map((pair) => [pair[0], pair[1]]));
const MODIFIERS = /[a-zA-Z\d]*/y;
const INDENT = /[ \t]*/y;
const LINE_END = /\r?\n/y;
const PLAIN_RUN = /[^\\#\r\n"'/|)\]}>]+/y;

/** How a kind of quoted text is read. */
interface Quoting {
  what: string;
  closer: string;
  interpolates: boolean;
  unescapes: boolean;
}

/** The start of a heredoc's line. How much of its indentation stays is known only at the closer. */
class Indent {
  constructor(readonly text: string) {}
}

type Piece = string | Indent | { interpolated: Expression };

/** A string or a charlist. */
export function parseQuoted(tokens: ElixirTokens): Expression {
  const start = tokens.pos++;
  const quote = tokens.text.charCodeAt(start);
  const isString = quote === Char.DoubleQuote;
  const run = tokens.readStringRun(quote);
  const isWhole = tokens.take(quote) && (run !== '' || tokens.peek() !== quote);
  if (isWhole && !run.includes('#{')) return isString ? run : new Charlist(run);

  tokens.pos = start;
  const what = isString ? 'string' : 'charlist';
  const parts = readParts(tokens, { what, closer: readOpener(tokens), interpolates: true, unescapes: true }, start);
  const [text] = parts;
  if (parts.length === 1 && typeof text === 'string' && !/\p{Cs}/u.test(text)) {
    return isString ? text : new Charlist(text);
  }
  return { kind: 'sigil', name: isString ? 's' : 'c', parts, modifiers: '', start, end: tokens.pos };
}

export function parseQuotedAtom(tokens: ElixirTokens): Atom | Node {
  return asAtom(tokens, parseQuoted(tokens));
}

/** The atom of quoted text that has just been read. */
export function asAtom(tokens: ElixirTokens, quoted: Expression): Atom | Node {
  if (typeof quoted === 'string') return tokens.atom(quoted);
  if (quoted instanceof Charlist) return tokens.atom(quoted.text);
  return is(quoted, 'sigil') ? { ...quoted, name: ':' } : tokens.expected('"=>" after the key');
}

export function parseSigil(tokens: ElixirTokens): NodeOf<'sigil'> {
  const start = tokens.pos++;
  const name = tokens.match(SIGIL_NAME) ?? tokens.expected('the letter of a sigil after "~"');
  const interpolates = name >= 'a';
  const unescapes = name === 's' || name === 'c' || name === 'w';
  const parts = readParts(tokens, { what: 'sigil', closer: readOpener(tokens), interpolates, unescapes }, start);
  return { kind: 'sigil', name, parts, modifiers: tokens.match(MODIFIERS) ?? '', start, end: tokens.pos };
}

/** `?a`, which is a code point. */
export function parseCharacter(tokens: ElixirTokens): number {
  tokens.pos++;
  const isEscaped = tokens.take(Char.Backslash);
  const code = tokens.text.codePointAt(tokens.pos) ?? tokens.expected('a character after "?"');
  const character = String.fromCodePoint(code);
  tokens.pos += character.length;
  return (isEscaped ? ESCAPES.get(character)?.charCodeAt(0) : undefined) ?? code;
}

/** Steps over an opening delimiter, and returns the closing one. */
function readOpener(tokens: ElixirTokens): string {
  const heredoc = ['"""', "'''"].find((delimiter) => tokens.takeText(delimiter));
  if (heredoc) {
    tokens.skipInlineSpace();
    if (!isLineEnd(tokens.peek())) tokens.expected(`a new line after ${heredoc}`);
    return heredoc;
  }
  const closer = SIGIL_CLOSERS.get(tokens.text[tokens.pos]) ?? tokens.expected('the opening delimiter of the sigil');
  tokens.pos++;
  return closer;
}

/** Text and interpolated expressions in turn, starting and ending with text. */
function readParts(tokens: ElixirTokens, quoting: Quoting, start: number): Expression[] {
  const { what, closer, interpolates, unescapes } = quoting;
  const isHeredoc = closer.length > 1;
  const pieces: Piece[] = [];
  for (;;) {
    if (tokens.done) tokens.unclosed(what, closer, start);
    const run = tokens.match(PLAIN_RUN);
    if (run !== undefined) {
      pieces.push(run);
    } else if (!isHeredoc && tokens.takeText(closer)) {
      return joinPieces(pieces, 0);
    } else if (interpolates && tokens.takeText('#{')) {
      pieces.push({ interpolated: parseInterpolation(tokens) });
    } else if (tokens.take(Char.Backslash)) {
      if (tokens.takeText(closer)) pieces.push(closer);
      else if (unescapes && tokens.sees(LINE_END)) readLineEnd(tokens, pieces, isHeredoc, false);
      else if (tokens.done || tokens.sees(LINE_END)) pieces.push('\\');
      else pieces.push(unescapes ? readEscape(tokens) : `\\${tokens.text[tokens.pos++]}`);
    } else if (tokens.sees(LINE_END)) {
      readLineEnd(tokens, pieces, isHeredoc, !isHeredoc || pieces.length > 0);
    } else {
      pieces.push(tokens.text[tokens.pos++]);
    }
    const last = pieces.at(-1);
    if (last instanceof Indent && tokens.takeText(closer)) return joinPieces(pieces, last.text.length);
  }
}

function readLineEnd(tokens: ElixirTokens, pieces: Piece[], isHeredoc: boolean, keep: boolean): void {
  const lineEnd = tokens.match(LINE_END) ?? '';
  if (keep) pieces.push(lineEnd);
  tokens.skipPrompt();
  if (isHeredoc) pieces.push(new Indent(tokens.match(INDENT) ?? ''));
}

function joinPieces(pieces: Piece[], outdent: number): Expression[] {
  const parts: Expression[] = [];
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      text += piece;
    } else if (piece instanceof Indent) {
      text += piece.text.slice(outdent);
    } else {
      parts.push(text, piece.interpolated);
      text = '';
    }
  }
  parts.push(text);
  return parts;
}
