const HEADER = /^\[\[? *(?:[A-Za-z_][\w.-]*|[\w-]+\.["'][^\]]*) *\]\]?\s*(?:#.*)?$/;
const ENTRY = /^(?:[\w.-]+|"[^"]*")\s*=\s*(?:["'[{\d+-]|(?:true|false|inf|nan)\b)/;
/** Python and Elixir assign with `=` too. */
const CODE = /[=[,]\s*(?:True|False|None|nil|%\w*\{|\w+\()|\{\s*["']\w+["']\s*:|^\s*["']\w+["']\s*:|=>|;$/m;
const ONLY_TOML = /^[\w.-]+ *= *(?:true|false|\d{4}-\d\d-\d\d|\{ *[\w-]+ *=)|^\w+[.-][\w.-]+ *=/m;

export function detectToml(head: string): number {
  const lines = head
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  if (!lines.some((line) => ENTRY.test(line)) || !(HEADER.test(lines[0]) || ENTRY.test(lines[0]))) return 0;
  if (lines.some((line) => HEADER.test(line))) return 0.9;
  const body = lines.join('\n');
  if (CODE.test(body)) return 0;
  return ONLY_TOML.test(body) ? 0.7 : 0.4;
}
