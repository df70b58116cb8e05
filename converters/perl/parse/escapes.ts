import type { PerlTokens } from './tokens.ts';

const LETTERS = new Map(Object.entries({ t: '\t', n: '\n', r: '\r', f: '\f', b: '\b', a: '\x07', e: '\x1b' }));
const LAST_CODE_POINT = 0x10ffff;

/** Escapes that give one byte. Data::Dumper and Data::Dump use them for text that was never decoded. */
export const BYTE_ESCAPE = /\\(?:[23][0-7]{2}|x[89a-fA-F][\da-fA-F])/y;

const NUMERIC_ESCAPES: [pattern: RegExp, radix: number][] = [
  [/([0-7]{1,3})/y, 8],
  [/o\{ *([0-7_]+) *\}/y, 8],
  [/x\{ *([\da-fA-F_]*) *\}/y, 16],
  [/x([\da-fA-F]{0,2})/y, 16],
  [/N\{ *U\+([\da-fA-F_]+) *\}/y, 16],
];

/** The text for the backslash here and what follows it: https://perldoc.perl.org/perlop#Quote-and-Quote-like-Operators */
export function readEscape(tokens: PerlTokens, end: number): string {
  const start = tokens.pos++;
  for (const [pattern, radix] of NUMERIC_ESCAPES) {
    pattern.lastIndex = tokens.pos;
    const digits = pattern.exec(tokens.text)?.[1];
    if (digits === undefined) continue;
    tokens.pos = pattern.lastIndex;
    const code = parseInt(`0${digits.replaceAll('_', '')}`, radix);
    if (code > LAST_CODE_POINT) tokens.fail('this is past U+10FFFF, the last Unicode character', start, tokens.pos);
    return String.fromCodePoint(code);
  }
  if (tokens.match(/N\{[\w -]+\}/y)) {
    tokens.context.warning('character names are not looked up, and were kept as typed', tokens.span(start));
    return tokens.text.slice(start, tokens.pos);
  }
  const letter = tokens.text[tokens.pos++];
  if (letter === 'c' && tokens.pos < end) {
    return String.fromCharCode(tokens.text[tokens.pos++].toUpperCase().charCodeAt(0) ^ 0x40);
  }
  const known = LETTERS.get(letter);
  if (known === undefined && /[a-z]/i.test(letter)) {
    const message = `\\${letter} is no escape, so Perl drops the backslash; write \\\\ to keep it`;
    tokens.context.warning(message, tokens.span(start));
  }
  return known ?? letter;
}
