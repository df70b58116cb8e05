// What the reader and the writers agree on, so that each undoes the other. docs/formats/xml.md explains it.

export const ROOT = 'root';
export const ITEM = 'item';
export const KEY_ATTRIBUTE = 'key';

export const MARK_DECLARATION = 'xmlns:json';
export const MARK_NAMESPACE = 'urn:chainbook:json';
export const MARK_ATTRIBUTE = 'json:type';
export type Mark = 'string' | 'array' | 'object';

export const ATTRIBUTE_PREFIX = '@';
export const TEXT_KEY = '#text';
export const CONTENT_KEY = '#content';

const LITERAL = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

// A part of https://www.w3.org/TR/xml/#NT-NameStartChar without the colon, which belongs to namespaces, and without
// the symbols and later scripts that the fifth edition let in: expat and Xerces still refuse those.
const NAME_START = String.raw`A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u3001-\uD7FF`;
const NOT_IN_NAME = new RegExp(String.raw`[^\u0300-\u036F${NAME_START}\d.\xB7-]|[^\p{L}\p{M}\w.\xB7-]`, 'gu');
const STARTS_NAME = /^[\p{L}_]/u;

/** Whether text is how JSON writes a number or a boolean. `007` and `no` are not. */
export function spellsLiteral(text: string): boolean {
  return LITERAL.test(text);
}

/** The key itself if it is an XML name, and otherwise a name that looks like it. */
export function elementName(key: string): string {
  const name = key.replace(NOT_IN_NAME, '_');
  return STARTS_NAME.test(name) ? name : `_${name}`;
}
