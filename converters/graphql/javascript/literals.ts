const INDENT = '  ';
const LINE_WIDTH = 80;

/** Property names with the code of their values. One without a value is left out. */
export type Properties = [name: string, code: string | undefined][];

export function stringLiteral(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (mark) => (mark === "'" ? "\\'" : mark === '\\"' ? '"' : mark));
  // Also safe inside an HTML script element.
  return `'${escaped.replace(/<(?=\/script|!--)/gi, '\\x3c')}'`;
}

export function optionalString(text: string | null | undefined): string | undefined {
  return typeof text === 'string' ? stringLiteral(text) : undefined;
}

/** A default value, as graphql-js has coerced it. */
export function valueLiteral(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (Array.isArray(value)) return arrayLiteral(value.map(valueLiteral));
  if (value === null || typeof value !== 'object') return String(value);
  return objectLiteral(Object.entries(value).map(([name, inner]) => [name, valueLiteral(inner)]));
}

export function arrayLiteral(items: string[]): string {
  return fitsOnLine(items) ? `[${items.join(', ')}]` : broken('[', items, ']');
}

export function objectLiteral(properties: Properties, { isBroken = false } = {}): string {
  // A plain `__proto__` key would set the prototype.
  const items = properties.flatMap(([name, code]) =>
    code === undefined ? [] : `${name === '__proto__' ? "['__proto__']" : name}: ${code}`,
  );
  if (items.length === 0) return '{}';
  return !isBroken && fitsOnLine(items) ? `{ ${items.join(', ')} }` : broken('{', items, '}');
}

export function broken(opener: string, items: string[], closer: string): string {
  const lines = items.map((item) => `${INDENT}${item.replaceAll('\n', `\n${INDENT}`)},\n`);
  return `${opener}\n${lines.join('')}${closer}`;
}

function fitsOnLine(items: string[]): boolean {
  const line = items.join(', ');
  return line.length < LINE_WIDTH && !line.includes('\n');
}
