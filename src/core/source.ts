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
  /** What was taken off that the user should hear of, with offsets into `text`. */
  omissions: { message: string; at: Span | number }[];
}

// eslint-disable-next-line no-control-regex -- such a code starts with the escape character
const COLOUR_CODE = /\x1b\[[\d;]*m/g;
const OPENING_FENCE = /^\s*(`{3,}|~{3,})[^\n`]*\n/;

export function verbatimSource(input: string): Source {
  return { whole: input, text: input, offset: 0, lineEnd: '\n', omissions: [] };
}

/** Drops a byte order mark and a Markdown code fence, and turns uniform line ends into `\n`. */
export function tidySource(input: string): Source {
  const unmarked = input.startsWith('\uFEFF') ? input.slice(1) : input;
  const lineEnd = uniformLineEnd(unmarked);
  const whole = lineEnd === '\n' ? unmarked : unmarked.replaceAll(lineEnd, '\n');
  return { whole, lineEnd, ...unfence(whole) };
}

/** Like `tidySource`, and without a terminal's colour codes. Undefined if there are none. */
export function colourlessSource(input: string): Source | undefined {
  const plain = input.replace(COLOUR_CODE, '');
  if (plain.length === input.length) return undefined;
  const source = tidySource(plain);
  source.omissions.push({
    message: "a terminal's colour codes were left out, and columns are counted without them",
    at: 0,
  });
  return source;
}

/** The line end that a text has throughout, or `\n` if it has several kinds. */
export function uniformLineEnd(text: string): LineEnd {
  const first = text.indexOf('\n');
  if (first < 0) return text.includes('\r') ? '\r' : '\n';
  if (text[first - 1] !== '\r') return '\n';
  // A last line end of another kind is often added by the shell or editor, and tells nothing about the rest.
  return /[^\r]\n(?!$)/.test(text) ? '\n' : '\r\n';
}

function unfence(whole: string): Pick<Source, 'text' | 'offset' | 'omissions'> {
  const opening = OPENING_FENCE.exec(whole);
  if (!opening) return { text: whole, offset: 0, omissions: [] };
  const offset = opening[0].length;
  const body = whole.slice(offset);
  const closing = [...body.matchAll(new RegExp(`^[ \\t]*${opening[1]}+[ \\t]*$`, 'gm'))].at(-1);
  if (!closing) return { text: body, offset, omissions: [] };
  const rest = body.slice(closing.index + closing[0].length).trimStart();
  const at = { start: body.length - rest.length, end: body.length };
  const omissions = rest ? [{ message: 'the text after the code fence was left out', at }] : [];
  return { text: body.slice(0, closing.index), offset, omissions };
}
