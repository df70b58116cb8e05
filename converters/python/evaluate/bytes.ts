import { bytesToBase64 } from 'chainbook/plugin';
import { Scalar } from './objects.ts';

export class Bytes extends Scalar {
  constructor(readonly bytes: Uint8Array) {
    const base64 = bytesToBase64(bytes);
    super(base64, base64);
  }

  /** From text with one character a byte. */
  static of(text: string): Bytes {
    return new Bytes(Uint8Array.from(text, (character) => character.charCodeAt(0)));
  }
}
