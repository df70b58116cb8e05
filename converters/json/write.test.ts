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
});
