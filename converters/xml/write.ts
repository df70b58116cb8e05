import { type Context, Tuple, type Value, ValueRecord } from 'chainbook/plugin';
import {
  elementName,
  ITEM,
  type Mark,
  MARK_ATTRIBUTE,
  MARK_DECLARATION,
  MARK_NAMESPACE,
  ROOT,
  spellsLiteral,
} from './conventions.ts';
import { Markup, plainTag, type Tag } from './markup.ts';
import type { XmlOutputOptions } from './options.ts';

const TUPLE = plainTag('tuple');

/** Writes any value in the data layout: a child element for each field and each item. */
export function writeXml(value: Value, options: XmlOutputOptions, context: Context): string {
  const markup = new Markup(options.indent, context);
  const root = plainTag(rootName(options.root, value, context));
  const tag = options.typeMarks ? markup.withAttribute(root, MARK_DECLARATION, MARK_NAMESPACE) : root;
  new DataWriter(markup, options.typeMarks).write(tag, value);
  return markup.finish();
}

export function rootName(chosen: string, value: Value, context: Context): string {
  if (chosen === '') return structName(value) ?? ROOT;
  const name = elementName(chosen);
  if (name !== chosen) context.info(`the root ${JSON.stringify(chosen)} is no XML name, and became ${name}`, 0);
  return name;
}

/** The last segment of `Shop.Order` or `Shop::Order`. */
function structName(value: Value): string | undefined {
  if (!(value instanceof ValueRecord) || !value.name) return undefined;
  const { name } = value;
  return elementName(name.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf(':')) + 1));
}

class DataWriter {
  constructor(
    private readonly markup: Markup,
    private readonly typeMarks: boolean,
  ) {}

  write(tag: Tag, value: Value): void {
    if (value instanceof ValueRecord) this.writeRecord(tag, value);
    else if (value instanceof Tuple) this.writeTuple(tag, value);
    else if (Array.isArray(value)) this.writeList(tag, value);
    else if (typeof value === 'string') this.markup.leaf(this.stringTag(tag, value), value);
    else this.markup.leaf(tag, value);
  }

  private stringTag(tag: Tag, text: string): Tag {
    if (text === '') return this.marked(tag, 'string', 'empty string', 'null');
    if (!spellsLiteral(text)) return tag;
    return this.marked(tag, 'string', 'string', text === 'true' || text === 'false' ? 'a boolean' : 'a number');
  }

  private writeRecord(tag: Tag, { keys, values }: ValueRecord): void {
    const { markup } = this;
    if (keys.length === 0) return markup.leaf(this.marked(tag, 'object', 'empty object', 'null'), null);
    markup.open(keys.length === 1 && keys[0] === ITEM ? this.marked(tag, 'object', 'object', 'a list') : tag);
    for (let index = 0; index < keys.length; index++) {
      markup.path.push(keys[index]);
      this.write(markup.tagFor(keys[index]), values[index]);
      markup.path.pop();
    }
    markup.close(tag);
  }

  private writeList(tag: Tag, items: Value[]): void {
    const { markup } = this;
    if (items.length === 0) return markup.leaf(this.marked(tag, 'array', 'empty list', 'null'), null);
    const isNamed = this.typeMarks && items.some((item) => structName(item) !== undefined);
    markup.open(isNamed ? markup.withAttribute(tag, MARK_ATTRIBUTE, 'array') : tag);
    this.writeItems(items, (item) => markup.tagFor(structName(item) ?? ITEM));
    markup.close(tag);
  }

  private writeTuple(tag: Tag, items: Tuple): void {
    const { markup } = this;
    markup.open(tag);
    if (items.length === 0) {
      markup.leaf(TUPLE, null);
    } else {
      markup.open(TUPLE);
      this.writeItems(items, (_, index) => plainTag(`_${index}`));
      markup.close(TUPLE);
    }
    markup.close(tag);
  }

  private writeItems(items: Value[], tagOf: (item: Value, index: number) => Tag): void {
    const { path } = this.markup;
    for (let index = 0; index < items.length; index++) {
      path.push(index);
      this.write(tagOf(items[index], index), items[index]);
      path.pop();
    }
  }

  /** The tag for a value that would read back as `other`: with a mark, or else with a warning. */
  private marked(tag: Tag, mark: Mark, what: string, other: string): Tag {
    if (this.typeMarks) return this.markup.withAttribute(tag, MARK_ATTRIBUTE, mark);
    this.markup.warnOnce(
      what + other,
      (where) => `plain XML cannot tell the ${what} at ${where} from ${other}; set the option typeMarks to mark those`,
    );
    return tag;
  }
}
