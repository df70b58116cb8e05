import { expect } from 'chai';
import { convertOrThrow, minified, testConversions } from '#testing/conversions';
import { assertProperty, jsonText } from '#testing/properties';

describe('writing Perl', () => {
  testConversions('json-to-perl', [
    {
      name: 'lays out hashes and arrays',
      input: '{"a":[1,4.0],"b c":{},"d":null}',
      output: "{\n    a => [\n        1,\n        4.0,\n    ],\n    'b c' => {},\n    d => undef,\n}\n",
    },
    {
      name: 'declares a variable, and the modules it needs',
      input: '[true,"é"]',
      options: { variable: 'data', indent: 0 },
      output: "use utf8;\nuse JSON::PP ();\n\nmy $data = [JSON::PP::true, 'é'];\n",
    },
    {
      name: 'keeps text from becoming code',
      input: String.raw`["it's \\", "@{[ exit ]} $x\n\u0000"]`,
      has: [String.raw`'it\'s \\'`, String.raw`"\@{[ exit ]} \$x\n\x{0}"`],
    },
    {
      name: 'writes the largest numbers that Perl holds',
      input: '[18446744073709551615,-9223372036854775808,0.30000000000000004]',
      has: ['18446744073709551615, -9223372036854775808, 0.30000000000000004,'],
    },
    {
      name: 'tells of numbers that Perl would round',
      input: '[18446744073709551616,0.12345678901234567890123]',
      has: ["Math::BigInt->new('18446744073709551616')", "Math::BigFloat->new('0.12345678901234567890123')"],
      warnings: [/^1:2 .*BigInt/, /^1:23 .*BigFloat/],
    },
    {
      name: 'refuses a variable that is no name',
      input: '1',
      options: { variable: 'a;b' },
      errors: [/no Perl variable/],
    },
  ]);

  it('gives back any JSON, with its digits and key order', () =>
    assertProperty(jsonText(), async (json) => {
      const again = await convertOrThrow(json, 'json-to-perl perl-to-json', { sortKeys: false });
      expect(minified(again)).to.equal(json);
    }));
});
