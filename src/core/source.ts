import type { LineEnd } from './context.ts';
import type { Span } from './diagnostic.ts';

/** A step's input with the marks of saving and pasting taken off. */
export interface Source {
  /** The whole input, with the same lines and columns as the user sees. */
  whole: string;
  /** The part that the converter reads. */
  text: string;
  /** Where `text` starts in `whole`. */
  offset: number;
  lineEnd: LineEnd;
  /** What follows a closing code fence, as offsets into `text`. */
  afterFence?: Span;
}

const OPENING_FENCE = /^\s*(`{3,}|~{3,})[^\n`]*\n/;

export function verbatimSource(input: string): Source {
  return { whole: input, text: input, offset: 0, lineEnd: '\n' };
}

/** Drops a byte order mark and a Markdown code fence, and turns uniform line ends into `\n`. */
export function tidySource(input: string): Source {
  const unmarked = input.startsWith('\uFEFF') ? input.slice(1) : input;
  const lineEnd = uniformLineEnd(unmarked);
  const whole = lineEnd === '\n' ? unmarked : unmarked.replaceAll(lineEnd, '\n');
  return { whole, lineEnd, ...unfence(whole) };
}

/** The line end that a text has throughout, or `\n` if it has several kinds. */
export function uniformLineEnd(text: string): LineEnd {
  const first = text.indexOf('\n');
  if (first < 0) return text.includes('\r') ? '\r' : '\n';
  if (text[first - 1] !== '\r') return '\n';
  // A last line end of another kind is often added by the shell or editor, and tells nothing about the rest.
  return /[^\r]\n(?!$)/.test(text) ? '\n' : '\r\n';
}

function unfence(whole: string): Pick<Source, 'text' | 'offset' | 'afterFence'> {
  const opening = OPENING_FENCE.exec(whole);
  if (!opening) return { text: whole, offset: 0 };
  const offset = opening[0].length;
  const body = whole.slice(offset);
  const closing = [...body.matchAll(new RegExp(`^[ \\t]*${opening[1]}+[ \\t]*$`, 'gm'))].at(-1);
  if (!closing) return { text: body, offset };
  const rest = body.slice(closing.index + closing[0].length).trimStart();
  const afterFence = rest ? { start: body.length - rest.length, end: body.length } : undefined;
  return { text: body.slice(0, closing.index), offset, afterFence };
}
