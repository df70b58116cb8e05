import { bytesToBase64 } from 'chainbook/plugin';
import { Scalar } from './objects.ts';

export class Bytes extends Scalar {
  constructor(readonly bytes: Uint8Array) {
    const base64 = bytesToBase64(bytes);
    super(base64, base64);
  }
}
