import { expect } from 'chai';
import { convertOrThrow, minified, testConversions } from '#testing/conversions';
import { assertProperty, exactNumber, jsonText } from '#testing/properties';

describe('writing TOML', () => {
  testConversions('json-to-toml', [
    {
      name: 'writes tables and lists of tables',
      input: '{"a b":4.0,"t":{"u":{"x":[1,"2024-01-15"]}},"p":[{"n":1},{}]}',
      output: '"a b" = 4.0\n\n[t.u]\nx = [1, "2024-01-15"]\n\n[[p]]\nn = 1\n\n[[p]]\n',
    },
    {
      name: 'keeps the order when a plain value follows a table',
      input: '{"t":{"x":1,"e":{}},"p":[{"n":1}],"z":true}',
      output: 't.x = 1\nt.e = {}\np = [\n  { n = 1 },\n]\nz = true\n',
    },
    {
      name: 'leaves out null, with one warning for each key',
      input: '{"p":[{"a":null},{"a":null}],\n"q":{"b":[1,null,2],"c":{"d":null}}}',
      output: '[[p]]\n\n[[p]]\n\n[q]\nb = [1, 2]\n\n[q.c]\n',
      warnings: [/^1:8 p\[0\]\.a is null/, /^2:13 q\.b\[1\] is null.*moved up/, /^2:26 q\.c\.d is null/],
    },
    { name: 'wraps an array', input: '[{"a":1}]', output: '[[items]]\na = 1\n', warnings: [/^1:1 .*"items"/] },
    { name: 'wraps a scalar', input: '"x"', output: 'value = "x"\n', warnings: [/^1:1 .*"value"/] },
    { name: 'refuses a lone null', input: 'null', errors: [/^1:1 TOML has no null/] },
    {
      name: 'makes strings of numbers past 64 bits',
      input: '{"a":-9223372036854775808,\n"b":9223372036854775808,\n"c":1e400}',
      output: 'a = -9223372036854775808\nb = "9223372036854775808"\nc = "1e400"\n',
      warnings: [/^2:1 b is past .*integers/, /^3:1 c is past .*floats/],
    },
    {
      name: 'escapes DEL, and replaces a lone surrogate',
      input: String.raw`{"a":"\u007f😀\ud800"}`,
      output: 'a = "\\u007f😀\ufffd"\n',
      warnings: [/^1:2 a has half of a surrogate pair/],
    },
  ]);

  it('gives back the same data', () => {
    const numbers = exactNumber.filter(
      (text) => text.includes('.') || BigInt.asIntN(64, BigInt(text)) === BigInt(text),
    );
    return assertProperty(jsonText({ numbers, nulls: false }), async (value) => {
      const json = `{"a":${value}}`;
      expect(minified(await convertOrThrow(json, 'json-to-toml toml-to-json'))).to.equal(json);
    });
  });
});
