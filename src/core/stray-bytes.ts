// mysqldump writes binary columns as raw bytes in the middle of UTF-8. So that they survive, each byte that is not
// UTF-8 is kept as a lone surrogate, as Python's "surrogateescape" does: https://peps.python.org/pep-0383/

const ESCAPE_BASE = 0xdc00;

export const STRAY_BYTE = /[\udc80-\udcff]/u;

/** The length of the well-formed UTF-8 sequence that starts at `at`, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= lowest && bytes[at + 1] <= highest)) return 0;
  for (let next = 2; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  return length;
}

/** Legacy encodings seldom form UTF-8 sequences by chance. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (length !== 1) balance += length === 0 ? -1 : 1;
    at += length || 1;
  }
  return balance > 0;
}

export function decodeKeepingStrayBytes(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    let code = length === 0 ? ESCAPE_BASE + bytes[at] : bytes[at] & (length === 1 ? 0x7f : 0xff >> (length + 1));
    for (let next = 1; next < length; next++) code = (code << 6) | (bytes[at + next] & 0x3f);
    if (code > 0xffff) {
      units[count++] = 0xd7c0 + (code >> 10);
      code = 0xdc00 + (code & 0x3ff);
    }
    units[count++] = code;
    at += length || 1;
  }
  const parts: string[] = [];
  for (let at = 0; at < count; at += 8192) {
    parts.push(String.fromCharCode(...units.subarray(at, Math.min(at + 8192, count))));
  }
  return parts.join('').replace(/^\uFEFF/, '');
}

/** Text as UTF-8, with the stray bytes of a decoded file given back as they were. */
export function textToBytes(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (!STRAY_BYTE.test(text)) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let count = 0;
  text.split(/([\udc80-\udcff])/u).forEach((part, index) => {
    if (index % 2 === 1) bytes[count++] = part.charCodeAt(0) - ESCAPE_BASE;
    else count += encoder.encodeInto(part, bytes.subarray(count)).written;
  });
  return bytes.subarray(0, count);
}
