import type { Scanner } from 'chainbook/plugin';
import { byteText } from '../../common/bytes.ts';

export const ESCAPES = new Map(
  Object.entries({
    0: '\0',
    a: '\x07',
    b: '\b',
    d: '\x7f',
    e: '\x1b',
    f: '\f',
    n: '\n',
    r: '\r',
    s: ' ',
    t: '\t',
    v: '\v',
  }),
);

const BYTE = /[\da-f]{1,2}/iy;
const UNIT = /[\da-f]{4}/iy;
const BRACED = /\{[\da-f]{1,6}\}/iy;

/** What follows a backslash in a string. */
export function readEscape(scanner: Scanner): string {
  const start = scanner.pos - 1;
  const letter = scanner.text[scanner.pos++];
  if (letter !== 'x' && letter !== 'u') return ESCAPES.get(letter) ?? letter;
  const braced = scanner.match(BRACED)?.slice(1, -1);
  if (letter === 'x' && braced === undefined) {
    return byteText(parseInt(scanner.match(BYTE) ?? scanner.expected('two hex digits after \\x'), 16));
  }
  const code = parseInt(braced ?? scanner.match(UNIT) ?? scanner.expected('four hex digits after \\u'), 16);
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
    scanner.fail(
      'this escape is no Unicode character; write the whole code point, as in \\u{1F600}',
      start,
      scanner.pos,
    );
  }
  return String.fromCodePoint(code);
}
