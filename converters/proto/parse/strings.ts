import { Char, type Scanner } from 'chainbook/plugin';

const ESCAPES = new Map([...`abfnrtv\\'"?`].map((letter, index) => [letter, `\x07\b\f\n\r\t\v\\'"?`[index]]));
const BYTE_ESCAPES = /(?:\\(?:[0-7]{1,3}|[xX][\da-fA-F]{1,2}))+/y;
/** Up to U+10FFFF, and no half of a surrogate pair. */
const UNICODE_ESCAPE = /\\(?:(?:u|U0000)(?![dD][89a-fA-F])|U00(?:0[1-9a-fA-F]|10))[\da-fA-F]{4}/y;

/** Reads one string. A fault in it is reported without stopping, as long as its end can be found. */
export function readQuoted(scanner: Scanner): string {
  const quote = scanner.peek();
  const start = scanner.pos++;
  let text = scanner.readStringRun(quote);
  while (!scanner.take(quote)) {
    const code = scanner.peek();
    if (code === Char.End || code === Char.LineFeed) {
      scanner.fail(`this string is not closed on its line: expected ${String.fromCharCode(quote)}`, start);
    }
    if (code === 0) scanner.context.error('a string cannot hold a null character; write \\0', scanner.pos);
    text += code === Char.Backslash ? readEscape(scanner) : scanner.text[scanner.pos++];
    text += scanner.readStringRun(quote);
  }
  return text;
}

function readEscape(scanner: Scanner): string {
  const bytes = scanner.match(BYTE_ESCAPES);
  if (bytes) return new TextDecoder().decode(Uint8Array.from(bytes.split('\\').slice(1), byteOf));
  const unicode = scanner.match(UNICODE_ESCAPE);
  if (unicode) return String.fromCodePoint(parseInt(unicode.slice(2), 16));
  const start = scanner.pos++;
  const letter = scanner.text.charAt(scanner.pos);
  const escaped = ESCAPES.get(letter);
  if (escaped) scanner.pos++;
  else scanner.context.error(`\\${letter.trim()} starts no valid escape; write \\\\ for a backslash`, start);
  return escaped ?? '';
}

function byteOf(digits: string): number {
  return /^x/i.test(digits) ? parseInt(digits.slice(1), 16) : parseInt(digits, 8);
}
