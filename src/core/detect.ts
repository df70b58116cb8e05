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
  const guesses = Array.from(formats, (format) => {
    const isLabelled = format.id === label || format.extensions.includes(label);
    return { format: format.id, score: (format.detect?.(head) ?? 0) + (isLabelled ? LABEL_WEIGHT : 0) };
  });
  return likeliest(guesses);
}

/** Of equal guesses, the first. */
export function likeliest(guesses: (Guess | undefined)[]): Guess | undefined {
  return guesses.reduce((best, guess) => ((guess?.score ?? 0) > (best?.score ?? 0) ? guess : best), undefined);
}
