import { type Context, limits } from 'chainbook/plugin';
import { type Event, EVENT_ID, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import { syntaxError } from './errors.ts';

/** No-break spaces as indentation, or after a line's `-` or `key:`. */
const PASTED_SPACES = /^[ \u00a0]*(?:-[ \u00a0]+)*(?:[\w.-]+:[ \u00a0]+)?/gm;
const CLOSER_OR_BLOCK_TEXT = /^ *[\]}]|[|>][+-]?(?: +#[^\n|>]*| *)\n\s*/gm;
const OFFSETS = ['start', 'valueStart', 'valueEnd', 'anchorStart', 'anchorEnd', 'tagStart', 'tagEnd'] as const;

interface Refusal {
  reason: string;
  at: number;
}

export interface YamlEvents {
  /** What the events point into. Its offsets are those of the input. */
  text: string;
  events: Event[];
}

/** Parses YAML, and the two departures from it that people often bring. */
export function parseYaml(input: string, context: Context): YamlEvents {
  const text = input.includes('\u00a0') ? withPlainSpaces(input, context) : input;
  const events = parseLeniently(text);
  if (!Array.isArray(events)) throw syntaxError(text, events.reason, events.at);
  return { text, events };
}

function parseStrictly(text: string): Event[] | Refusal {
  try {
    // js-yaml counts a scalar, and its try at reading one as a key, as levels too.
    return parseEvents(text, { maxDepth: limits.depth + 2 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return { reason: error.reason, at: Math.min(error.mark?.position ?? 0, text.length) };
  }
}

/**
 * The spec wants a closing bracket indented further than its key, but most tools take it right below. Such brackets
 * are indented in a copy, and the events are moved back onto the original, from which all scalars are read.
 */
function parseLeniently(text: string): Event[] | Refusal {
  const strict = parseStrictly(text);
  if (Array.isArray(strict) || !/[\]}]/.test(text.charAt(strict.at))) return strict;
  const added: number[] = [];
  const padded = text.replace(CLOSER_OR_BLOCK_TEXT, (match: string, at: number) => {
    // The first line of a block scalar sets its indentation, so it has to stay as it is.
    if (!/[\]}]$/.test(match)) return match;
    added.push(at + added.length);
    return ` ${match}`;
  });
  const events = parseStrictly(padded);
  if (!Array.isArray(events)) return { ...events, at: events.at - countBelow(added, events.at) };
  for (const event of events as Partial<Record<(typeof OFFSETS)[number], number>>[]) {
    for (const name of OFFSETS) {
      const offset = event[name];
      if (offset !== undefined) event[name] = offset - countBelow(added, offset);
    }
  }
  return events;
}

function countBelow(sorted: number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** To YAML a no-break space is a letter, so text copied from a web page would be misread without an error. */
function withPlainSpaces(text: string, context: Context): string {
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
