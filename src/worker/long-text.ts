/** A message of this many characters is copied in a millisecond or two. */
const PIECE_SIZE = 1 << 20;

/** A string, or anything that can be read like one. */
export interface TextLike {
  readonly length: number;
  slice(start: number, end?: number): string;
  toString(): string;
}

/** Text that the page keeps in pieces, because joining or posting it whole would freeze the page. */
export class LongText implements TextLike {
  readonly length: number;

  constructor(private readonly pieces: readonly string[]) {
    this.length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  }

  slice(start: number, end = this.length): string {
    let text = '';
    let offset = 0;
    for (const piece of this.pieces) {
      if (offset < end && offset + piece.length > start) text += piece.slice(Math.max(0, start - offset), end - offset);
      offset += piece.length;
    }
    return text;
  }

  /** Cheap until the result is read: engines put off the copying. */
  toString(): string {
    return this.pieces.reduce((text, piece) => text + piece, '');
  }
}

/** At least one piece, and none that ends in the middle of a surrogate pair. */
export function* piecesOf(text: TextLike): Generator<string> {
  let start = 0;
  do {
    const piece = text.slice(start, start + PIECE_SIZE);
    const splitsPair = start + piece.length < text.length && /[\ud800-\udbff]/.test(piece.slice(-1));
    yield splitsPair ? piece.slice(0, -1) : piece;
    start += piece.length - Number(splitsPair);
  } while (start < text.length);
}
