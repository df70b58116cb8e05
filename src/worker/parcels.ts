import { transfer } from 'comlink';
import { cut, LongText, packPiece, type Piece, piecesOf, type TextLike, textOf } from './long-text.ts';

/** A text that a worker is sending: itself if it is short, or else how many pieces the page has to ask for. */
export type Parcel = string | { pieces: number };

interface RemoteMailbox {
  putPiece(piece: Piece): Promise<void>;
  takePiece(): Promise<Piece>;
}

/** A worker's end of passing long text in pieces. Short text costs no extra message. */
export class Mailbox {
  private readonly incoming: string[] = [];
  private outgoing: string[] = [];

  putPiece(piece: Piece): void {
    this.incoming.push(textOf(piece));
  }

  takePiece(): Piece {
    const piece = packPiece(this.outgoing.shift() ?? '');
    return typeof piece === 'string' ? piece : transfer(piece, [piece.utf8.buffer]);
  }

  /** The text whose last piece came as a call's argument. */
  protected collect(last: Piece): string {
    this.putPiece(last);
    return this.incoming.splice(0).join('');
  }

  protected post(text: string): Parcel {
    const pieces = cut(text);
    this.outgoing = pieces.length > 1 ? pieces : [];
    return pieces.length > 1 ? { pieces: pieces.length } : text;
  }
}

/** Sends all but the last piece ahead, and returns that one, for the call that needs the text. */
export async function sendText(worker: RemoteMailbox, text: TextLike): Promise<Piece> {
  const pieces = piecesOf(text);
  for (const piece of pieces.slice(0, -1)) await worker.putPiece(piece);
  return pieces[pieces.length - 1];
}

export async function receiveText(worker: RemoteMailbox, parcel: Parcel): Promise<TextLike> {
  if (typeof parcel === 'string') return parcel;
  const pieces: Piece[] = [];
  while (pieces.length < parcel.pieces) pieces.push(await worker.takePiece());
  return new LongText(pieces);
}
