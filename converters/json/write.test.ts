import { expect } from 'chai';
import fc from 'fast-check';
import { convertOrThrow, testConversions } from '#testing/conversions';
import { assertProperty } from '#testing/properties';

describe('writing JSON', () => {
  const input = '{"b":[1,{}],"a":{"z":[],"y":null}}';

  testConversions('json-format', [
    { name: 'indents', input: '{"a":[1]}', options: { indent: 4 }, output: '{\n    "a": [\n        1\n    ]\n}\n' },
    { name: 'minifies', input: '{ "a": [1, 2] }', options: { minify: true }, output: '{"a":[1,2]}' },
    { name: 'sorts keys', input, options: { sortKeys: true }, json: '{"a":{"y":null,"z":[]},"b":[1,{}]}' },
  ]);

  it('lays out any value as JSON.stringify does', () =>
    assertProperty(fc.json(), async (text) => {
      expect(await convertOrThrow(text, 'json-format')).to.equal(`${JSON.stringify(JSON.parse(text), null, 2)}\n`);
    }));

  it('keeps every kind of token whole where a chunk of the output ends', async () => {
    const texts = ['a', '\ufeffé', '😀', '\0', '\ud800', '"'].flatMap((unit) =>
      [1, 256, 512, 513].map((n) => unit.repeat(n)),
    );
    const value = Array(20).fill([texts, 0, 9, 10, 2 ** 31 - 1, 2 ** 31, -7, null]);
    expect(await convertOrThrow(JSON.stringify(value), 'json-format')).to.equal(`${JSON.stringify(value, null, 2)}\n`);
  });

  for (const indent of [0, 8]) {
    it(`writes the deepest nesting with an indent of ${indent}`, async () => {
      const nested = `${'['.repeat(499)}${JSON.stringify('\0'.repeat(512))}${']'.repeat(499)}`;
      const text = `[${Array(indent ? 2 : 40)
        .fill(nested)
        .join()}]`;
      const output = await convertOrThrow(text, 'json-format', { indent });
      expect(output.trimEnd()).to.equal(JSON.stringify(JSON.parse(text), null, indent));
    });
  }
});
