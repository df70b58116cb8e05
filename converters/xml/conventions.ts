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

// Names keep to the main scripts of the fourth edition, https://www.w3.org/TR/2006/REC-xml-20060816/#CharClasses,
// because expat, and so Python and PHP, refuses the letters that the fifth let in. The colon belongs to namespaces.
const LETTERS = [
  String.raw`A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u0131\u0134-\u013E\u0141-\u0148\u014A-\u017E\u0180-\u01C3\u1EA0-\u1EF9`, // Latin
  String.raw`\u0386\u0388-\u038A\u038C\u038E-\u03A1\u03A3-\u03CE`, // Greek
  String.raw`\u0401-\u040C\u040E-\u044F\u0451-\u045C\u045E-\u0481\u0490-\u04C4`, // Cyrillic
  String.raw`\u0531-\u0556\u0561-\u0586\u10D0-\u10F6`, // Armenian and Georgian
  String.raw`\u05D0-\u05EA\u0621-\u063A\u0641-\u064A\u0671-\u06B7\u06BA-\u06BE\u06C0-\u06CE`, // Hebrew and Arabic
  String.raw`\u0905-\u0939\u0E01-\u0E2E\u0E30\u0E32\u0E33\u0E40-\u0E45`, // Devanagari and Thai
  String.raw`\u3041-\u3094\u30A1-\u30FA\u4E00-\u9FA5\uAC00-\uD7A3`, // Kana, Han and Hangul
].join('');
const MARKS = String.raw`\u0300-\u0345\u0901-\u0903\u093C\u093E-\u094D\u0E31\u0E34-\u0E3A\u0E46-\u0E4E\u3005\u30FC`;
const NOT_IN_NAME = new RegExp(String.raw`[^${MARKS}${LETTERS}\d.-]`, 'gu');
const STARTS_NAME = new RegExp(`^[${LETTERS}]`);

/** Whether text is how JSON writes a number or a boolean. `007` and `no` are not. */
export function spellsLiteral(text: string): boolean {
  return LITERAL.test(text);
}

/** The key itself if it is an XML name, and otherwise a name that looks like it. */
export function elementName(key: string): string {
  const name = key.replace(NOT_IN_NAME, '_');
  return STARTS_NAME.test(name) ? name : `_${name}`;
}
