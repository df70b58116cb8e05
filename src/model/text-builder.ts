import { InputError } from '../core/diagnostic.ts';
import { limitMessage, limits } from '../core/limits.ts';

const CHUNK_SIZE = 16_384;

/** Gathers a writer's output in little memory, and stops it at the output size limit. */
export class TextBuilder {
  private readonly chunks: string[] = [];
  private current = '';
  private size = 0;

  add(text: string): void {
    this.current += text;
    if (this.current.length > CHUNK_SIZE) this.closeChunk();
  }

  toString(): string {
    this.closeChunk();
    return this.chunks.join('');
  }

  private closeChunk(): void {
    this.size += this.current.length;
    if (this.size > limits.outputSize) throw new InputError(limitMessage('outputSize'));
    // Engines keep `+=` as a tree of its parts, several times the text's size. Reading a character flattens it.
    if (!Number.isNaN(this.current.charCodeAt(0))) this.chunks.push(this.current);
    this.current = '';
  }
}
