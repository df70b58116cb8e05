// Shorthand for the table of built-in files. Each function gives proto text. Values are numbered from 1, which is
// true of the features' enums. No check looks at the other numbers.

function each(names: string, declare: (name: string, index: number) => string): string {
  return names.trim().split(/\s+/).map(declare).join(' ');
}

export function fields(type: string, names: string, options = ''): string {
  return each(names, (name) => `${type} ${name} = 1 ${options && `[${options}]`};`);
}

export function enumOf(name: string, values: string, prefix = ''): string {
  return `enum ${name} { ${each(values, (value, index) => `${prefix}${value} = ${index + 1};`)} }`;
}

/** Messages that are known by name alone. An option's value of such a type is not looked into. */
export function opaque(names: string): string {
  return each(names, (name) => `message ${name} {}`);
}

/** The option that says from which edition on another is there, and from which on it is gone. */
export function lifetime(introduced: string, removed?: string): string {
  const end = removed ? `edition_removed: EDITION_${removed}` : '';
  return `feature_support = { edition_introduced: EDITION_${introduced} ${end} }`;
}

/** A field of a set of features, which can be set on `targets` only. */
export function feature(type: string, name: string, targets: string, introduced: string, removed?: string): string {
  const places = each(targets, (target) => `targets = TARGET_TYPE_${target},`);
  return fields(type, name, places + lifetime(introduced, removed));
}

/** Extension numbers that are handed out one by one, as `number name type`. */
export function declaredRange(range: string, ...declarations: string[]): string {
  const options = declarations
    .map((declaration) => declaration.split(' '))
    .map(([number, name, type]) => `declaration = { number: ${number} full_name: ".${name}" type: ".${type}" }`);
  return `extensions ${range} [${options.join(', ')}];`;
}
