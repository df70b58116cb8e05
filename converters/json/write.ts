import { InputError, limitMessage, limits, Numeral, TextBuilder, type Value, type ValueRecord } from 'chainbook/plugin';

export interface JsonLayout {
  /** Spaces per level. 0 writes everything on one line. */
  indent: number;
  sortKeys?: boolean;
}

/** The text around values at one depth, made once. */
interface Level {
  lineStart: string;
  /** The keys of the last record written at this depth, which the next one is likely to share. */
  keys: readonly string[];
  /** For each of those keys in written order: its index, and everything between the value before and its own. */
  order: number[];
  leads: string[];
}

// eslint-disable-next-line no-control-regex -- these are the characters that JSON has to escape
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

export function writeJson(value: Value, layout: JsonLayout): string {
  const writer = new JsonWriter(layout);
  writer.write('', value, 0);
  if (layout.indent > 0) writer.output.add('\n');
  return writer.output.toString();
}

class JsonWriter {
  readonly output = new TextBuilder();
  private readonly levels: Level[] = [];

  constructor(private readonly layout: JsonLayout) {}

  write(lead: string, value: Value, depth: number): void {
    if (typeof value === 'string') this.output.add(lead + quote(value));
    else if (value === null || typeof value !== 'object') this.output.add(lead + value);
    else if (value instanceof Numeral) this.output.add(lead + value.text);
    else if (Array.isArray(value)) this.writeArray(lead, value, depth);
    else this.writeRecord(lead, value, depth);
  }

  private writeArray(lead: string, items: Value[], depth: number): void {
    if (items.length === 0) return this.output.add(`${lead}[]`);
    const { lineStart } = this.level(depth + 1);
    const separator = `,${lineStart}`;
    this.write(`${lead}[${lineStart}`, items[0], depth + 1);
    for (let index = 1; index < items.length; index++) this.write(separator, items[index], depth + 1);
    this.output.add(`${this.level(depth).lineStart}]`);
  }

  private writeRecord(lead: string, { keys, values }: ValueRecord, depth: number): void {
    if (keys.length === 0) return this.output.add(`${lead}{}`);
    const level = this.level(depth + 1);
    if (level.keys !== keys) this.prepareKeys(level, keys);
    const { order, leads } = level;
    this.output.add(lead);
    for (let index = 0; index < order.length; index++) this.write(leads[index], values[order[index]], depth + 1);
    this.output.add(`${this.level(depth).lineStart}}`);
  }

  private prepareKeys(level: Level, keys: readonly string[]): void {
    const colon = this.layout.indent > 0 ? ': ' : ':';
    level.keys = keys;
    level.order = keys.map((_, index) => index);
    if (this.layout.sortKeys) level.order.sort((a, b) => (keys[a] < keys[b] ? -1 : 1));
    level.leads = level.order.map((index, place) =>
      [place === 0 ? '{' : ',', level.lineStart, quote(keys[index]), colon].join(''),
    );
  }

  private level(depth: number): Level {
    const { levels, layout } = this;
    while (levels.length <= depth) {
      if (levels.length > limits.depth) throw new InputError(limitMessage('depth'));
      const lineStart = layout.indent > 0 ? '\n'.padEnd(1 + levels.length * layout.indent) : '';
      levels.push({ lineStart, keys: [], order: [], leads: [] });
    }
    return levels[depth];
  }
}

function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}
