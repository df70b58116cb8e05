const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-';
const BITS_PER_CHARACTER = 6;
const [NARROW_CHARACTER, WIDE_CHARACTER, END] = [0, 1, 2];

/**
 * The length of the text that lz-string would unpack a payload to, or undefined if the payload is not whole.
 * lz-string has no cap of its own, so this follows its code stream first, and keeps only each phrase's length.
 */
export function unpackedSize(payload: string): number | undefined {
  let position = 0;
  const read = (width: number): number => {
    let code = 0;
    for (let bit = 0; bit < width; bit++, position++) {
      const digit = ALPHABET.indexOf(payload[Math.floor(position / BITS_PER_CHARACTER)]);
      code |= ((digit >> (BITS_PER_CHARACTER - 1 - (position % BITS_PER_CHARACTER))) & 1) << bit;
    }
    return code;
  };

  const lengths = [0, 0, 0];
  let previous = 0;
  let total = 0;
  while (position < payload.length * BITS_PER_CHARACTER) {
    // A code is as wide as it takes to name the phrase that is about to be added.
    let code = read(32 - Math.clz32(lengths.length));
    if (code === END) return total;
    if (code === NARROW_CHARACTER || code === WIDE_CHARACTER) {
      read(code === WIDE_CHARACTER ? 16 : 8);
      code = lengths.push(1) - 1;
    }
    if (previous > 0) lengths.push(previous + 1);
    if (code >= lengths.length) return undefined;
    previous = lengths[code];
    total += previous;
  }
  return undefined;
}
