const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** The text that a string of bytes spells in UTF-8, if it does. */
export function decodeBytes(bytes: string): string | undefined {
  if (/[\u0100-\uffff]/.test(bytes)) return undefined;
  try {
    return UTF8.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return undefined;
  }
}
