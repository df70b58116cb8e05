import type { Context } from 'chainbook/plugin';
import { COLLECTION_STYLE, type Event, EVENT_ID, type MappingEvent, type SequenceEvent } from 'js-yaml';
import { syntaxError } from './errors.ts';
import { parseLeniently } from './lenient.ts';
import { moveEvent } from './offsets.ts';

const PART_SIZE = 16_384;
/** A line that may start an item, which the dash shows, or a key. */
const ENTRY_LINE = /\n( *)(?:(-)\s|[\p{L}\w"'])/gu;
const COLLECTION_LEAD = /^[ ?:-]*$/;

/** A block collection that is still open where a part ends. */
interface Open {
  isSequence: boolean;
  column: number;
}

/**
 * The events of a whole text. js-yaml makes all of its events at once, at many times the size of their text, so it is
 * given a part at a time. A part ends before an entry of a block collection, and the next starts with stand-ins for the
 * collections that were open there. Their events are dropped, so the result is that of a single parse.
 */
export class EventStream {
  private events: Event[] = [];
  private index = 0;
  /** Where the next part starts, and what is open there. */
  private from = 0;
  private open: Open[] = [];

  constructor(
    private readonly text: string,
    private readonly context: Context,
    private readonly partSize = PART_SIZE,
  ) {}

  /** Undefined at the end of the text. */
  next(): Event | undefined {
    if (this.index >= this.events.length && this.from < this.text.length) this.parsePart();
    return this.events[this.index++];
  }

  private parsePart(): void {
    const { text, from } = this;
    const standIns = this.open.map(({ isSequence, column }) => `${' '.repeat(column)}${isSequence ? '-' : 'k:'}\n`);
    const lead = standIns.join('');
    const shift = from - lead.length;
    this.context.progress(from / text.length);
    // A part that ends inside quotes, brackets or block text is tried again at twice the size.
    for (let size = this.partSize; ; size *= 2) {
      ENTRY_LINE.lastIndex = from + size;
      const line = ENTRY_LINE.exec(text);
      const end = line ? line.index + 1 : text.length;
      const part = lead + text.slice(from, end);
      const events = parseLeniently(part);
      if (Array.isArray(events)) {
        const open = line ? openBefore({ isSequence: line[2] === '-', column: line[1].length }, events, part) : [];
        if (open) return this.accept(events, shift, end, open);
      } else if (!line) {
        throw syntaxError(text, events.reason, events.at + shift);
      }
      size = end - from;
    }
  }

  private accept(events: Event[], shift: number, end: number, open: Open[]): void {
    // The stand-ins make a document, each collection with a key if it needs one, and an empty value.
    const standIns = this.open.reduce((count, { isSequence }) => count + (isSequence ? 1 : 2), 2);
    this.index = this.open.length > 0 ? standIns : 0;
    if (open.length > 0) events.length -= open.length + 1;
    const move = (offset: number): number => offset + shift;
    if (shift !== 0) for (const event of events) moveEvent(event, move);
    this.events = events;
    this.from = end;
    this.open = open;
  }
}

/** The collections down to the one that the next line goes on with, or undefined if it does not go on with any. */
function openBefore(next: Open, events: Event[], part: string): Open[] | undefined {
  const stack: Event[] = [];
  const last = events.findLastIndex(({ type }) => type !== EVENT_ID.POP);
  for (let index = 0; index <= last; index++) {
    const { type } = events[index];
    if (type === EVENT_ID.POP) stack.pop();
    else if (type !== EVENT_ID.SCALAR && type !== EVENT_ID.ALIAS) stack.push(events[index]);
  }
  const [document, ...collections] = stack;
  if (document?.type !== EVENT_ID.DOCUMENT || document.explicitEnd) return undefined;
  // A part has to declare the tag handles that it uses.
  if (document.directives.some(({ kind }) => kind === 'tag')) return undefined;
  const open: Open[] = [];
  for (const { type, style, start } of collections as (SequenceEvent | MappingEvent)[]) {
    const before = part.slice(part.lastIndexOf('\n', start) + 1, start);
    if (style !== COLLECTION_STYLE.BLOCK || !COLLECTION_LEAD.test(before)) return undefined;
    const isSequence = type === EVENT_ID.SEQUENCE;
    open.push({ isSequence, column: before.length });
    if (isSequence === next.isSequence && before.length === next.column) return open;
  }
  return undefined;
}
