import fc from 'fast-check';
import { exactNumber, jsonText, trickyText } from '#testing/properties';
import type { Dialect } from '../options.ts';

/** Minified JSON of one or two tables, with only the names and values that a dialect holds unchanged. */
export function tablesFor(dialect: Dialect): fc.Arbitrary<string> {
  const names = trickyText.filter(
    (name) => /^(?!#)[^\p{C}"\u{10000}-\u{10ffff}]{1,15}(?<! )$/u.test(name) && !name.includes('$('),
  );
  const distinct = { minLength: 1, selector: ([name]: [string, unknown]) => name.toLowerCase() };
  const texts = trickyText.filter((text) => !text.includes('\0') && (text !== '' || dialect !== 'oracle'));
  const kinds = fc.constantFrom(
    texts.map((text) => JSON.stringify(text)),
    fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).map(String),
    dialect === 'sqlite'
      ? fc.constantFrom('0.1', '-2.5', '1.5e-7')
      : exactNumber.filter((number) => /^[^e]{1,19}$/.test(number)),
    fc.constantFrom('"2024-02-29"', '"1999-12-31"'),
    fc.constantFrom('"2024-02-29T23:59:59"', '"1999-12-31T00:00:00.125"'),
    jsonText().map((json) => `[${json}]`),
    fc.constantFrom('1', '"1"', '{"a":1.10}'),
    ...(dialect === 'oracle' ? [] : [fc.constantFrom('true', 'false')]),
  );
  const rows = fc.uniqueArray(fc.tuple(names, kinds), { ...distinct, maxLength: 4 }).chain((columns) => {
    const members = columns.map(([name, values]) =>
      fc.option(values).map((value) => `${JSON.stringify(name)}:${value}`),
    );
    return fc.array(
      fc.tuple(...members).map((row) => `{${row.join(',')}}`),
      { minLength: 1, maxLength: 4 },
    );
  });
  return fc
    .uniqueArray(fc.tuple(names, rows), { ...distinct, maxLength: 2 })
    .map((tables) => `{${tables.map(([name, table]) => `${JSON.stringify(name)}:[${table.join(',')}]`).join(',')}}`);
}
