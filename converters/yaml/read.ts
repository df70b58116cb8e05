import {
  type Context,
  Expansion,
  InputError,
  isNumber,
  type KnownKeys,
  limitMessage,
  limits,
  RecordBuilder,
  type Span,
  type Value,
  ValueRecord,
} from 'chainbook/plugin';
import {
  type AliasEvent,
  type DocumentEvent,
  EVENT_ID,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { sayingOnce } from '../common/contexts.ts';
import { trimmed } from '../common/lists.ts';
import { duplicateKeyMessage } from '../common/messages.ts';
import { writeJson } from '../json/write.ts';
import { Merging } from './merging.ts';
import type { YamlInputOptions } from './options.ts';
import { TEMPLATE_MESSAGE } from './parse/errors.ts';
import { withPlainSpaces } from './parse/pasted-spaces.ts';
import { EventStream } from './parse/stream.ts';
import { NOT_FINITE, OLD_BOOLEANS, resolvePlain } from './scalars.ts';
import { applyTag, STANDARD_PREFIX } from './tags.ts';

const LEADING_ZERO = /^[+-]?0\d+$/;
const CURLY_QUOTED = /^[“‘„].*[”’“]$/;

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent | AliasEvent;

/** Reads a whole input: one document, or several as an array. */
export function readYaml(input: string, options: YamlInputOptions, context: Context): Value {
  const documents = new YamlReader(withPlainSpaces(input, context), options, context).readDocuments();
  if (documents.length === 0) throw new InputError('expected a YAML value, but the input is empty');
  return documents.length === 1 ? documents[0] : documents;
}

/** Builds Values from js-yaml's events, which still have each scalar's own text. */
class YamlReader {
  private readonly events: EventStream;
  private version: YamlInputOptions['version'] = '1.2';
  /** An anchor's value is missing while its node is being read. */
  private readonly anchors = new Map<string, { value?: Value }>();
  private readonly tagPrefixes = new Map<string, string>();
  private readonly knownKeys: KnownKeys = new Map();
  private readonly once: Context;
  private readonly expansion: Expansion;

  constructor(
    private readonly text: string,
    private readonly options: YamlInputOptions,
    private readonly context: Context,
  ) {
    this.events = new EventStream(text, context);
    this.once = sayingOnce(context);
    this.expansion = new Expansion(text.length);
  }

  readDocuments(): Value[] {
    const documents: Value[] = [];
    for (let start = this.events.next(); start; start = this.events.next()) {
      this.startDocument(start as DocumentEvent);
      for (let event = this.next(); event; event = this.next()) {
        // A stray `---` makes a document with nothing in it.
        if (spanOf(event).start < 0) continue;
        if (documents.length === 1) this.context.info('several documents were read into one array', spanOf(event));
        documents.push(this.readNode(event, 0));
      }
    }
    return documents;
  }

  private startDocument({ directives }: DocumentEvent): void {
    this.anchors.clear();
    this.tagPrefixes.clear();
    this.tagPrefixes.set('!!', STANDARD_PREFIX);
    this.version = this.options.version;
    for (const directive of directives) {
      if (directive.kind === 'tag') this.tagPrefixes.set(directive.handle, directive.prefix);
      else this.version = directive.version === '1.1' ? '1.1' : '1.2';
    }
  }

  /** The next node of the open document or collection, or undefined at its end. */
  private next(): NodeEvent | undefined {
    const event = this.events.next();
    return event?.type === EVENT_ID.POP ? undefined : (event as NodeEvent);
  }

  private readNode(event: NodeEvent, depth: number, isKey = false): Value {
    if (event.type === EVENT_ID.ALIAS) return this.readAlias(event);
    if (event.anchorStart < 0) return this.readTagged(event, depth, isKey);
    const anchor: { value?: Value } = {};
    this.anchors.set(this.text.slice(event.anchorStart, event.anchorEnd), anchor);
    return (anchor.value = this.readTagged(event, depth, false));
  }

  private readAlias(event: AliasEvent): Value {
    const at = spanOf(event);
    const name = this.text.slice(event.anchorStart, event.anchorEnd);
    const anchor = this.anchors.get(name);
    if (!anchor) throw new InputError(`there is no anchor &${name} before this; if it is text, put it in quotes`, at);
    if (anchor.value === undefined) throw new InputError(`*${name} is inside itself, which JSON cannot hold`, at);
    return this.expansion.reuse(anchor.value, at);
  }

  private readTagged(event: Exclude<NodeEvent, AliasEvent>, depth: number, isKey: boolean): Value {
    const tag = event.tagStart < 0 ? undefined : this.fullTag(this.text.slice(event.tagStart, event.tagEnd));
    let content: Value;
    if (event.type === EVENT_ID.SCALAR) {
      content = getScalarValue(this.text, event);
      const isUntyped = tag === undefined && event.style === SCALAR_STYLE.PLAIN;
      if (isUntyped || (tag === `${STANDARD_PREFIX}float` && NOT_FINITE.test(content))) {
        return this.readPlain(content, spanOf(event), isKey);
      }
    } else if (depth >= limits.depth) throw new InputError(limitMessage('depth'), spanOf(event));
    else if (event.type === EVENT_ID.SEQUENCE) content = this.readItems(depth + 1);
    else
      content = tag === `${STANDARD_PREFIX}set` ? this.readSet(event, depth + 1) : this.readMapping(event, depth + 1);
    if (tag === undefined) return content;
    const at = { start: event.tagStart, end: event.tagEnd };
    return applyTag(tag, content, at, (message) => this.once.warning(message, at));
  }

  private fullTag(tag: string): string {
    if (tag.startsWith('!<')) return tag.slice(2, -1);
    return tag === '!' ? tag : tag.replace(/^!(?:[\w-]*!)?/, (handle) => this.tagPrefixes.get(handle) ?? handle);
  }

  private readPlain(source: string, at: Span, isKey: boolean): Value {
    const value = resolvePlain(source, this.version, at);
    if (isNumber(value) && this.version === '1.2' && LEADING_ZERO.test(source)) {
      if (isKey) return source;
      const message = 'leading zeros were dropped; put such numbers in quotes, or set version to 1.1 if they are octal';
      this.once.warning(message, at);
    }
    if (typeof value !== 'string') return value;
    if (CURLY_QUOTED.test(source)) {
      this.once.warning(`curly quotes do not quote in YAML, and were kept as text; use " or ' instead`, at);
    }
    if (isKey || source.length > 5) return value;
    if (OLD_BOOLEANS.has(source)) {
      this.once.info('yes, no, on and off are text in YAML 1.2; set version to 1.1 to get booleans', at);
    }
    if (!NOT_FINITE.test(source)) return value;
    this.once.warning(`${source} is not a JSON number, and became null`, at);
    return null;
  }

  private readItems(depth: number): Value[] {
    const items: Value[] = [];
    for (let event = this.next(); event; event = this.next()) items.push(this.readNode(event, depth));
    return trimmed(items);
  }

  private readSet(event: MappingEvent, depth: number): Value[] {
    const parts = this.readItems(depth);
    if (parts.some((part, index) => index % 2 === 1 && part !== null)) {
      throw new InputError('the members of a !!set cannot have values; drop them or the tag', spanOf(event));
    }
    return parts.filter((_, index) => index % 2 === 0);
  }

  private readMapping(mapping: MappingEvent, depth: number): ValueRecord {
    const record = new RecordBuilder(this.knownKeys);
    let merging: Merging | undefined;
    for (let event = this.next(); event; event = this.next()) {
      const own = spanOf(event);
      const at = own.start < 0 ? spanOf(mapping) : own;
      if (this.isMergeKey(event)) {
        merging ??= new Merging(record.build());
        merging.merge(this.readValue(depth), at);
        continue;
      }
      const key = this.readKey(event, depth, at);
      if (!(merging ?? record).set(key, this.readValue(depth))) {
        this.context.warning(duplicateKeyMessage(key), at);
      }
    }
    return (merging ?? record).build();
  }

  private readValue(depth: number): Value {
    return this.readNode(this.next() as NodeEvent, depth);
  }

  private isMergeKey(event: NodeEvent): boolean {
    if (event.type !== EVENT_ID.SCALAR || event.style !== SCALAR_STYLE.PLAIN) return false;
    if (event.valueEnd - event.valueStart !== 2 || !this.text.startsWith('<<', event.valueStart)) return false;
    return event.tagStart < 0 || this.text.slice(event.tagStart, event.tagEnd) === '!!merge';
  }

  private readKey(event: NodeEvent, depth: number, at: Span): string {
    if (event.type === EVENT_ID.MAPPING && this.text.startsWith('{{', at.start - 1) && at.start > 0) {
      throw new InputError(TEMPLATE_MESSAGE, { start: at.start - 1, end: at.end });
    }
    const key = this.readNode(event, depth, true);
    if (typeof key === 'string') return key;
    const json = writeJson(key, { indent: 0 });
    if (Array.isArray(key) || key instanceof ValueRecord) {
      // Keys inside keys double their backslashes at each level.
      this.expansion.spend(json.length, at);
      this.once.warning('keys that are lists or mappings became their JSON text', at);
    } else this.once.info('keys that are numbers, booleans or null became text, as JSON needs', at);
    return json;
  }
}

/** Where a node is. The start of an empty one is negative. */
function spanOf(event: NodeEvent): Span {
  if (event.type === EVENT_ID.ALIAS) return { start: event.anchorStart - 1, end: event.anchorEnd };
  if (event.type !== EVENT_ID.SCALAR) return { start: event.start, end: event.start + 1 };
  if (event.valueStart >= 0) return { start: event.valueStart, end: event.valueEnd };
  return { start: Math.max(event.tagStart, event.anchorStart), end: Math.max(event.tagEnd, event.anchorEnd) };
}
