import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';
import { messageOf } from '../core/diagnostic.ts';
import { UsageError } from './arguments.ts';

/** The bytes of a file, or of standard input if there is no file or it is `-`. */
export async function readInput(file: string | undefined): Promise<Uint8Array> {
  try {
    return await (file === undefined || file === '-' ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
    throw new UsageError(`cannot read ${file ?? 'standard input'}: ${reason}`);
  }
}
