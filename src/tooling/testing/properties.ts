import fc from 'fast-check';

const SEED = 20_250_314;

/** Checks a property on seeded inputs, so that a failure is the same on every machine. */
export function assertProperty<Input>(
  inputs: fc.Arbitrary<Input>,
  check: (input: Input) => Promise<void>,
  numRuns = 200,
): Promise<void> {
  return fc.assert(fc.asyncProperty(inputs, check), { seed: SEED, numRuns });
}

/** Strings that some format would take for a number, a keyword, a comment, an escape or code. */
const TRAPS = [
  ...['', ' ', ' padded ', 'no', 'null', 'NULL', 'true', '~', '1e3', '007', '0x1F', '1_000', '-', '2024-01-15'],
  ...[
    'two\nlines',
    'a\r\nb',
    'tab\t',
    'end\\',
    '\\n',
    "it's",
    'say "hi"',
    '"""',
    'a,b;c',
    'é東京😀',
    '\u00a0',
    '\u2028',
  ],
  ...['#{x}', '$v @w', '{k}', '%s', '-- no', '/* no */', '# no', '<&>', ']]>', '=1+1', 'x);(', '__proto__', '10', '2'],
];

export const trickyText: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom(...TRAPS),
  fc.array(fc.constantFrom(...TRAPS), { maxLength: 3 }).map((parts) => parts.join('')),
  fc.string({ unit: 'grapheme', maxLength: 8 }),
  fc.stringMatching(/^[a-z][a-zA-Z_]{0,7}$/),
);

/** Numbers in JSON's spelling, including those that a double cannot hold. */
export const exactNumber: fc.Arbitrary<string> = fc.oneof(
  fc.integer().map(String),
  fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }).map(String),
  fc.stringMatching(/^-?[1-9]\d{0,4}\.\d{1,20}$/),
  fc.constantFrom('4.0', '9007199254740993', '1.5e-7'),
);

export interface JsonParts {
  keys?: fc.Arbitrary<string>;
  strings?: fc.Arbitrary<string>;
  numbers?: fc.Arbitrary<string>;
  nulls?: boolean;
}

/** Minified JSON text. Narrow its parts to what a format can hold. */
export function jsonText(parts: JsonParts = {}): fc.Arbitrary<string> {
  const { keys = trickyText, strings = trickyText, numbers = exactNumber, nulls = true } = parts;
  const scalar = fc.oneof(
    strings.map((text) => JSON.stringify(text)),
    numbers,
    fc.constantFrom('true', 'false', ...(nulls ? ['null'] : [])),
  );
  return fc.letrec<{ value: string; array: string; object: string }>((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, scalar, tie('array'), tie('object')),
    array: fc.array(tie('value'), { maxLength: 4 }).map((items) => `[${items.join(',')}]`),
    object: fc
      .uniqueArray(fc.tuple(keys, tie('value')), { maxLength: 4, selector: ([key]) => key })
      .map((members) => `{${members.map(([key, value]) => `${JSON.stringify(key)}:${value}`).join(',')}}`),
  })).value;
}
