import type { Context } from 'chainbook/plugin';
import { EVENT_ID, SCALAR_STYLE } from 'js-yaml';
import { parseLeniently } from './lenient.ts';
import { countBelow } from './offsets.ts';

/** No-break spaces as indentation, or after a line's `-` or `key:`. */
const PASTED_SPACES = /^[ \u00a0]*(?:-[ \u00a0]+)*(?:[\w.-]+:[ \u00a0]+)?/gm;

/** To YAML a no-break space is a letter, so text copied from a web page would be misread without an error. */
export function withPlainSpaces(text: string, context: Context): string {
  if (!text.includes('\u00a0')) return text;
  let isQuoted: ((at: number) => boolean) | undefined;
  let first: number | undefined;
  const mended = text.replace(PASTED_SPACES, (lead: string, start: number) => {
    if (!lead.includes('\u00a0')) return lead;
    const at = start + lead.indexOf('\u00a0');
    isQuoted ??= quotedTextFinder(text);
    if (isQuoted(at)) return lead;
    first ??= at;
    return lead.replaceAll('\u00a0', ' ');
  });
  if (first !== undefined) context.warning('no-break spaces before keys and values were read as plain spaces', first);
  return mended;
}

/** Tells whether an offset is inside a quoted or block scalar. */
function quotedTextFinder(text: string): (at: number) => boolean {
  const events = parseLeniently(text);
  const edges = (Array.isArray(events) ? events : []).flatMap((event) =>
    event.type === EVENT_ID.SCALAR && event.style !== SCALAR_STYLE.PLAIN ? [event.valueStart, event.valueEnd] : [],
  );
  return (at) => countBelow(edges, at + 1) % 2 === 1;
}
