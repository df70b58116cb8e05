import type { Format } from './declarations.ts';
import { tidySource } from './source.ts';

/** How much of a text detection looks at. */
export const HEAD_SIZE = 16_384;

/** A file's extension or a code fence's language outweighs all but a clear finding in the text. */
const LABEL_WEIGHT = 0.6;

export interface Guess {
  format: string;
  score: number;
}

/** The likeliest format of a text, or undefined if none claims it. */
export function detectFormat(formats: Iterable<Format>, text: string, fileName = ''): Guess | undefined {
  const start = text.slice(0, HEAD_SIZE);
  const head = tidySource(start).text;
  const label = (/\.(\w+)$/.exec(fileName) ?? /^\s*```(\w+)/.exec(start))?.[1].toLowerCase() ?? '';
  let best: Guess | undefined;
  for (const format of formats) {
    const labelled = format.id === label || format.extensions.includes(label);
    const score = (format.detect?.(head) ?? 0) + (labelled ? LABEL_WEIGHT : 0);
    if (score > (best?.score ?? 0)) best = { format: format.id, score };
  }
  return best;
}
