import { LongText, piecesOf, type TextLike } from './long-text.ts';

/** The start of a text that a worker is sending. The page asks for the other pieces one by one. */
export interface Parcel {
  first: string;
  more: number;
  /** The whole text's size as UTF-8. */
  bytes: number;
}

interface RemoteMailbox {
  putPiece(piece: string): Promise<void>;
  takePiece(): Promise<string>;
}

/** A worker's end of passing long text in pieces. Short text costs no extra message. */
export class Mailbox {
  private incoming: string[] = [];
  private outgoing: string[] = [];

  putPiece(piece: string): void {
    this.incoming.push(piece);
  }

  takePiece(): string {
    return this.outgoing.shift() ?? '';
  }

  /** The text whose last piece came as a call's argument. */
  protected collect(last: string): string {
    const pieces = [...this.incoming, last];
    this.incoming = [];
    return pieces.join('');
  }

  protected post(text: string): Parcel {
    const pieces = [...piecesOf(text)];
    const encoder = new TextEncoder();
    const bytes = pieces.reduce((sum, piece) => sum + encoder.encode(piece).length, 0);
    this.outgoing = pieces.slice(1);
    return { first: pieces[0], more: this.outgoing.length, bytes };
  }
}

/** Sends all but the last piece ahead, and returns that one, for the call that needs the text. */
export async function sendText(worker: RemoteMailbox, text: TextLike): Promise<string> {
  let last: string | undefined;
  for (const piece of piecesOf(text)) {
    if (last !== undefined) await worker.putPiece(last);
    last = piece;
  }
  return last ?? '';
}

export async function receiveText(worker: RemoteMailbox, { first, more }: Parcel): Promise<TextLike> {
  if (more === 0) return first;
  const pieces = [first];
  while (pieces.length <= more) pieces.push(await worker.takePiece());
  return new LongText(pieces);
}
