import { expect } from 'chai';
import { convertOrThrow, minified, testConversions } from '#testing/conversions';
import { assertProperty, jsonText } from '#testing/properties';

describe('writing Python', () => {
  testConversions('json-to-python', [
    {
      name: 'lays out a literal',
      input: '{"a":[true,null,4.0],"b":[{"c":{}}]}',
      output: '{\n    "a": [True, None, 4.0],\n    "b": [\n        {\n            "c": {},\n        },\n    ],\n}\n',
    },
    {
      name: 'assigns on one line',
      input: '{"a":1,"b":2}',
      options: { indent: 0, variable: 'x' },
      output: 'x = {"a": 1, "b": 2}\n',
    },
    {
      name: 'escapes what is not printable',
      input: String.raw`["é😀\u0000\u2028\ud800\\", "say \"hi\""]`,
      output: `${String.raw`["é😀\x00\u2028\ud800\\", 'say "hi"']`}\n`,
    },
    {
      name: 'uses Decimal where a float would round',
      input: '[0.10, 0.12345678901234567890, 1e400]',
      output: 'from decimal import Decimal\n\n[0.10, Decimal("0.12345678901234567890"), Decimal("1e400")]\n',
      infos: [/^1:8 .*Decimal/],
    },
    { name: 'warns of nesting that Python refuses', input: '['.repeat(201) + ']'.repeat(201), warnings: [/^1:201 /] },
    { name: 'refuses a bad name', input: '1', options: { variable: 'class' }, errors: [/no Python name/] },
  ]);

  it('gives any JSON back, with its digits', () =>
    assertProperty(jsonText(), async (text) => {
      expect(minified(await convertOrThrow(text, 'json-to-python python-to-json'))).to.equal(text);
    }));
});
