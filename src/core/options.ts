interface Described<Type extends string, Default> {
  type: Type;
  /** The label in the options form. */
  title: string;
  /** One or two sentences, for the form, the command line's help and the docs. */
  description: string;
  default: Default;
}

/** One option of a converter. A `string` is one line; a `text` is a whole document. */
export type OptionSpec =
  | Described<'boolean', boolean>
  | Described<'string' | 'text', string>
  | (Described<'integer', number> & { min: number; max: number })
  | (Described<'choice', string> & { choices: readonly string[] });

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

export type OptionValue = boolean | number | string;

type ValueOf<Spec extends OptionSpec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { type: 'boolean' }
    ? boolean
    : Spec extends { type: 'integer' }
      ? number
      : string;

/** The options that a converter receives: each one declared, checked, and with its default filled in. */
export type OptionValues<Specs extends OptionSpecs> = { readonly [Name in keyof Specs]: ValueOf<Specs[Name]> };

/** What an option takes, as it reads after "takes". */
export function describeAccepted(spec: OptionSpec): string {
  switch (spec.type) {
    case 'boolean':
      return 'true or false';
    case 'integer':
      return `a whole number from ${spec.min} to ${spec.max}`;
    case 'choice':
      return `one of ${spec.choices.join(', ')}`;
    default:
      return 'text';
  }
}

function accepts(spec: OptionSpec, value: unknown): boolean {
  switch (spec.type) {
    case 'boolean':
      return typeof value === 'boolean';
    case 'integer':
      return typeof value === 'number' && Number.isInteger(value) && value >= spec.min && value <= spec.max;
    case 'choice':
      return typeof value === 'string' && spec.choices.includes(value);
    default:
      return typeof value === 'string';
  }
}

/** A message for each given option that is unknown or has a wrong value. */
export function optionFaults(id: string, specs: OptionSpecs, given: Readonly<Record<string, unknown>>): string[] {
  return Object.entries(given).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (!Object.hasOwn(specs, name)) {
      return `${id} has no option "${name}"; it has ${Object.keys(specs).join(', ') || 'none'}`;
    }
    if (accepts(specs[name], value)) return [];
    const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
    return `option "${name}" of ${id} takes ${describeAccepted(specs[name])}, not ${shown}`;
  });
}

export function withDefaults(specs: OptionSpecs, given: Readonly<Record<string, unknown>>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, given[name] ?? spec.default]));
}
