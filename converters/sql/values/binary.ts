import { integerValue, type Numeral, textToBytes } from 'chainbook/plugin';

// Without the u flag, which would make a search of a whole dump several times slower.
const STRAY_BYTE = /[\udc80-\udcff](?<![\ud800-\udbff].)/;
const OCTAL_ESCAPE = /\\([0-3][0-7]{2}|\\)/;
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Whether a decoded file had bytes here that were no text. */
export function hasStrayBytes(text: string): boolean {
  return STRAY_BYTE.test(text);
}

/** An odd first digit is a byte of its own, as in MySQL's and SQL Server's `0xABC`. */
export function hexToBytes(hex: string): Uint8Array | undefined {
  if (/[^\da-f]/i.test(hex)) return undefined;
  const bytes = new Uint8Array(Math.ceil(hex.length / 2));
  for (let index = 0, at = hex.length % 2; index < hex.length; index++, at++) {
    const code = hex.charCodeAt(index);
    bytes[at >> 1] = (bytes[at >> 1] << 4) | ((code & 0xf) + (code > 0x39 ? 9 : 0));
  }
  return bytes;
}

export function base64ToBytes(base64: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}

/** https://www.postgresql.org/docs/current/datatype-binary.html */
export function byteaToBytes(text: string): Uint8Array | undefined {
  if (text.startsWith('\\x')) return hexToBytes(text.slice(2).replace(/\s/g, ''));
  const parts = text.split(OCTAL_ESCAPE);
  return textToBytes(
    parts.map((part, index) => (index % 2 && part !== '\\' ? byteText(parseInt(part, 8)) : part)).join(''),
  );
}

/** A byte as a character that `textToBytes` turns back into it. */
export function byteText(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
}

export function bytesToText(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Joins the escaped bytes in a text into characters, if they are UTF-8. */
export function joinBytes(text: string): string {
  return hasStrayBytes(text) ? (bytesToText(textToBytes(text)) ?? text) : text;
}

/** Big-endian, and at most 64 bits. */
export function bytesToInteger(bytes: Uint8Array): number | Numeral | undefined {
  return bytes.length > 8 ? undefined : integerValue(bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n));
}
