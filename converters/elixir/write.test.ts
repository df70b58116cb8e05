import { expect } from 'chai';
import fc from 'fast-check';
import { convertOrThrow, minified, testConversions } from '#testing/conversions';
import { assertProperty, jsonText } from '#testing/properties';

describe('writing Elixir', () => {
  const long = 'x'.repeat(90);

  testConversions('json-to-elixir', [
    { name: 'writes what fits on one line', input: '{"a":[1,null,{}]}', output: '%{"a" => [1, nil, %{}]}\n' },
    {
      name: 'breaks what does not',
      input: `{"a":[true],"b":["${long}"]}`,
      output: `%{\n  "a" => [true],\n  "b" => [\n    "${long}"\n  ]\n}\n`,
    },
    {
      name: 'writes atom keys',
      input: '{"ok?":1,"a b":2}',
      options: { keys: 'atoms' },
      output: '%{ok?: 1, "a b": 2}\n',
    },
    {
      name: 'makes no struct by accident',
      input: '{"__struct__":"A"}',
      options: { keys: 'atoms' },
      output: '%{"__struct__" => "A"}\n',
      warnings: [/keeps its string keys/],
    },
    {
      name: 'keeps text from becoming code',
      input: String.raw`"#{1 + 1} \" \\ \u0000 \u202e"`,
      has: [String.raw`"\#{1 + 1} \" \\ \u0000 \u202E"`],
    },
    { name: 'replaces half a pair', input: '["\\ud800"]', has: ['\\uFFFD'], warnings: [/^1:2 half of a surrogate/] },
    {
      name: 'says what a float cannot hold',
      input: '[1e3, 0.10, 0.12345678901234567890, 1e400]',
      output: '[1.0e3, 0.10, 0.12345678901234567890, Decimal.new("1e400")]\n',
      warnings: [/^1:13 .*will round it/, /^1:37 .*outside the range/],
    },
  ]);

  it('gives back the same data through the reader', () =>
    assertProperty(fc.tuple(jsonText(), fc.constantFrom('strings', 'atoms')), async ([json, keys]) => {
      const elixir = await convertOrThrow(json, 'json-to-elixir', { keys });
      expect(minified(await convertOrThrow(elixir, 'elixir-to-json'))).to.equal(json);
    }));
});
