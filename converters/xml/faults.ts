import { InputError } from 'chainbook/plugin';

/** An element that has been opened. */
interface Opened {
  name: string;
  start: number;
}

/** Comments, CDATA and instructions are matched too, because an ampersand is plain text in those. */
const BARE_AMPERSAND = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|&(?![^\s&;<>"']+;)/g;

/** Plainer words for the parser's commonest messages. */
const MESSAGES = new Map([
  ['document must contain a root element', 'expected an XML element, such as <order>, but the input has none'],
  ['documents may contain only one root', 'XML has only one root element; wrap these in another'],
  ['text data outside of root node', 'expected an XML element, but found text outside the root element'],
  ['unquoted attribute value', 'expected a quote (") before the value of the attribute'],
  ['attribute without value', 'expected ="…" after the name of the attribute'],
  ['unexpected end', 'the input ends inside a tag or comment; is it cut off?'],
  ['disallowed character', 'XML cannot hold this control character or stray byte; take it out'],
  ['malformed character entity', 'this character reference is not that of a character that XML can hold'],
]);

/** Where the parser stood when it gave up. */
export interface Failure {
  message: string;
  /** The offset after the character at fault. */
  end: number;
  /** The offset after the last markup that was well-formed. */
  settled: number;
  /** The innermost open element, and the one that was last closed. */
  open?: Opened;
  closed?: Opened;
}

/** An error that names the cause and points at it, where the parser may only notice a later effect. */
export function explainFailure(text: string, { message, end, settled, open, closed }: Failure): InputError {
  const fault = message.replace(/\.$/, '');
  const last = Math.max(0, Math.min(end, text.length) - 1);
  const ampersand = [...text.slice(settled, end).matchAll(BARE_AMPERSAND)].find(([found]) => found === '&');
  if (ampersand)
    return new InputError('an "&" in XML starts an entity; write &amp; for the sign', settled + ampersand.index);
  if (fault === 'undefined entity') {
    const start = text.lastIndexOf('&', last);
    const advice = 'write the character itself, or its number as in &#160;';
    return new InputError(`the entity ${text.slice(start, end)} is not declared; ${advice}`, { start, end });
  }
  if (fault === 'unexpected close tag' && closed) {
    const start = text.lastIndexOf('</', last);
    return new InputError(`expected </${closed.name}>, but found ${text.slice(start, end)}`, { start, end });
  }
  if (fault.startsWith('unclosed tag') && open) {
    return new InputError(
      `this element is never closed: expected </${open.name}> before the end of the input`,
      open.start,
    );
  }
  if (/[“”„‘’]/.test(text[last] ?? '')) {
    return new InputError(`expected a straight quote ("), but found the curly quote ${text[last]}`, last);
  }
  if (text[last] === '\u00a0') return new InputError('XML takes no no-break space here; use a plain space', last);
  const at = fault.startsWith('text data') ? settled + Math.max(0, text.slice(settled).search(/\S/)) : last;
  return new InputError(MESSAGES.get(fault) ?? `this is not well-formed XML: ${fault}`, at);
}
