const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** From text with one character a byte. */
export function binaryToBytes(binary: string): Uint8Array {
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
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
    return binaryToBytes(atob(base64));
  } catch {
    return undefined;
  }
}

/** A byte as a character that `textToBytes` turns back into it. */
export function byteText(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
}

/** The text that bytes spell in UTF-8, if they do. */
export function bytesToText(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}
