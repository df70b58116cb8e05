import { InputError, limitMessage } from 'chainbook/plugin';

const UNCLOSED = /^unexpected end of the \w+ within a (.*)/;
const TEMPLATE = /^\{[{%]/;

export const TEMPLATE_MESSAGE = 'this is a template, not YAML yet; render it first, or put the value in quotes';

/** js-yaml's reasons, where they do not say what to do. */
const REWORDED = new Map([
  ['deficient indentation', 'a bracket or quote above is still open; close it, or indent this line further'],
  ['tab characters must not be used in indentation', 'YAML does not allow tabs in indentation; use spaces'],
  ['unknown escape sequence', 'this is no YAML escape; write \\\\ for a backslash, or use single quotes'],
  ['missed comma between flow collection entries', 'expected "," or a closing bracket'],
  [
    'the stream contains non-printable characters',
    'there is a control character or a stray byte here; remove it, or escape it in double quotes',
  ],
  [
    'can not read a block mapping entry; a multiline key may not be an implicit key',
    'a line before this point has no ":" after its key; add one, followed by a space',
  ],
  [
    'end of the stream or a document separator is expected',
    'this does not continue what is above; check its indentation, or start a new document with ---',
  ],
]);

/** The error for what js-yaml refused at an offset. */
export function syntaxError(text: string, reason: string, at: number): InputError {
  const unclosed = UNCLOSED.exec(reason)?.[1];
  if (unclosed) {
    const what = unclosed === 'flow collection' ? 'a bracket' : unclosed.includes('quoted') ? 'a quote' : 'a tag';
    return new InputError(`${what} is never closed; is the input cut off?`, text.slice(0, at).trimEnd().length);
  }
  return new InputError(explain(text, reason, at), { start: at, end: at + 1 });
}

function explain(text: string, reason: string, at: number): string {
  if (reason.startsWith('nesting exceeded')) return limitMessage('depth');
  const before = text.slice(text.lastIndexOf('\n', at - 1) + 1, at);
  if (before.includes('{{') || TEMPLATE.test(text.slice(Math.max(at - 1, 0), at + 1))) return TEMPLATE_MESSAGE;
  if (/[“‘„]/.test(before)) return `curly quotes do not quote in YAML; use straight quotes (" or ') instead`;
  if (!reason.startsWith('bad indentation')) return REWORDED.get(reason) ?? reason;
  if (before.trim() === '') return 'this line is indented differently from its neighbours; line it up with them';
  if (text[at] === ':') return 'this ":" is inside a value; put the value in quotes, or check the indentation';
  return `${JSON.stringify(text[at] ?? '')} cannot stand here; put the whole value in quotes`;
}
