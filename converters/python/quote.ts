/** What `repr` escapes: all that is not printable. Unassigned characters are left, since engines disagree on them. */
const SPECIAL = /[\\'"\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu;
const MAYBE_SPECIAL = /[^ !#-&(-[\]-~]/;
const SHORT_ESCAPES = new Map(Object.entries({ '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }));

/** A string literal in the `preferred` quotes, or in the others if that saves escapes. */
export function quote(text: string, preferred: '"' | "'"): string {
  if (!MAYBE_SPECIAL.test(text)) return preferred + text + preferred;
  const other = preferred === '"' ? "'" : '"';
  const mark = text.includes(preferred) && !text.includes(other) ? other : preferred;
  return mark + text.replace(SPECIAL, (character) => escape(character, mark)) + mark;
}

function escape(character: string, mark: string): string {
  if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  if (hex.length <= 2) return SHORT_ESCAPES.get(character) ?? `\\x${hex.padStart(2, '0')}`;
  return hex.length <= 4 ? `\\u${hex.padStart(4, '0')}` : `\\U${hex.padStart(8, '0')}`;
}
