import {
  type Context,
  describePath,
  InputError,
  limitMessage,
  limits,
  Numeral,
  TextBuilder,
  type Value,
} from 'chainbook/plugin';
import { firstTimes } from '../common/contexts.ts';
import { isScalar } from '../common/values.ts';
import { elementName, KEY_ATTRIBUTE } from './conventions.ts';

/** What can stand as text in an element or an attribute. */
export type Content = string | boolean | number | Numeral;

/** An element's name, and its start tag without the closing bracket. */
export interface Tag {
  name: string;
  opening: string;
}

// The negated class is https://www.w3.org/TR/xml/#NT-Char. Parsers turn a bare carriage return into a line feed, and
// any line end or tab in an attribute into a space.
const SPECIAL_IN_TEXT = /[&<>]|[^\t\n\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const SPECIAL_IN_ATTRIBUTE = /[&<>"]|[^\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const REFERENCES = new Map(
  Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\t': '&#9;', '\n': '&#10;', '\r': '&#13;' }),
);

export function isContent(value: Value | undefined): value is Content {
  return value !== undefined && value !== null && isScalar(value);
}

export function plainTag(name: string): Tag {
  return { name, opening: `<${name}` };
}

/** Writes tags and text, whatever the layout, and keeps them well-formed. */
export class Markup {
  /** The way to the value being written, for diagnostics. */
  readonly path: (string | number)[] = [];
  private readonly output = new TextBuilder();
  private readonly tags = new Map<string, Tag>();
  private readonly isFirst = firstTimes();
  private readonly lineStarts: string[] = [];
  private depth = 0;
  /** The depth from which white space would become part of the text. */
  private inlineFrom = Infinity;

  constructor(
    private readonly indent: number,
    private readonly context: Context,
  ) {
    this.output.add(`<?xml version="1.0" encoding="UTF-8"?>${indent > 0 ? '' : '\n'}`);
  }

  /** The tag for any key. A key that is no XML name is kept in an attribute. */
  tagFor(key: string): Tag {
    let tag = this.tags.get(key);
    if (!tag) {
      tag = plainTag(elementName(key));
      if (tag.name !== key) {
        tag = this.withAttribute(tag, KEY_ATTRIBUTE, key);
        const message = `the key ${JSON.stringify(key)} is no XML name; such keys are kept in a "key" attribute`;
        if (this.isFirst('name')) this.context.info(message, [...this.path]);
      }
      this.tags.set(key, tag);
    }
    return tag;
  }

  withAttribute({ name, opening }: Tag, attribute: string, value: Content): Tag {
    return { name, opening: `${opening} ${attribute}="${this.escape(value, SPECIAL_IN_ATTRIBUTE)}"` };
  }

  /** An element with no elements in it. */
  leaf({ name, opening }: Tag, value: Content | null): void {
    const rest = value === null || value === '' ? '/>' : `>${this.escape(value, SPECIAL_IN_TEXT)}</${name}>`;
    this.output.add(this.lineStart() + opening + rest);
  }

  /** `isMixed` says that text stands between the children, which then get no indentation. */
  open({ opening }: Tag, isMixed = false): void {
    if (this.path.length > limits.depth) throw new InputError(limitMessage('depth'));
    this.output.add(`${this.lineStart()}${opening}>`);
    this.depth++;
    if (isMixed) this.inlineFrom = Math.min(this.inlineFrom, this.depth);
  }

  text(value: Content): void {
    this.output.add(this.escape(value, SPECIAL_IN_TEXT));
  }

  close({ name }: Tag): void {
    const endsMixed = this.inlineFrom === this.depth--;
    this.output.add(`${endsMixed ? '' : this.lineStart()}</${name}>`);
    if (endsMixed) this.inlineFrom = Infinity;
  }

  /** Warns at the value being written, the first time for each cause. `describe` gets the value's path. */
  warnOnce(cause: string, describe: (where: string) => string): void {
    if (this.isFirst(cause)) this.context.warning(describe(describePath(this.path)), [...this.path]);
  }

  finish(): string {
    this.output.add('\n');
    return this.output.toString();
  }

  private lineStart(): string {
    const { depth, indent } = this;
    if (indent === 0 || depth >= this.inlineFrom) return '';
    return (this.lineStarts[depth] ??= '\n'.padEnd(1 + depth * indent));
  }

  private escape(value: Content, special: RegExp): string {
    if (typeof value !== 'string') return String(value);
    if (value.search(special) < 0) return value;
    return value.replace(special, (character) => REFERENCES.get(character) ?? this.replaceForbidden(character));
  }

  private replaceForbidden(character: string): string {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    this.warnOnce(code, (where) => `XML cannot hold the character U+${code}, first met at ${where}; it became U+FFFD`);
    return '\uFFFD';
  }
}
