import { expect } from 'chai';
import fc from 'fast-check';
import { convertOrThrow, minified, testConversions } from '#testing/conversions';
import { assertProperty, jsonText, trickyText } from '#testing/properties';

const nearSyntax = fc.string({ unit: fc.constantFrom(...'01e.:_-+xa #\n\t"|<=~\u0085\u00a0\ufeff'), maxLength: 6 });
const strings = fc.oneof(trickyText, nearSyntax);

describe('writing YAML', () => {
  const oldTypes = [
    'no',
    'Y',
    'off',
    '1_000',
    '2024-01-15',
    '2024-1-5 1:02:03',
    '1:30',
    '0755',
    '0b1',
    '1e3',
    '=',
    '<<',
    '~',
    '.inf',
    '',
  ];

  testConversions('json-to-yaml', [
    {
      name: 'writes block style',
      input: '{"a":[{"b":4.0,"c":[[1,2],[]]},{}],"10":null,"d":{"e":"plain text"}}',
      output: 'a:\n  - b: 4.0\n    c:\n      - - 1\n        - 2\n      - []\n  - {}\n"10": null\nd:\n  e: plain text\n',
    },
    {
      name: 'quotes what YAML 1.1 or 1.2 would take for another type',
      input: JSON.stringify(oldTypes),
      output: oldTypes.map((text) => `- "${text}"\n`).join(''),
    },
    {
      name: 'tags exponents that 1.1 would take for text',
      input: '[1e3, 1.5e-7]',
      output: '- !!float 1e3\n- 1.5e-7\n',
    },
    {
      name: 'writes lines as a block where that is exact',
      input: '["a\\n\\nb\\n", "a\\nb", " a\\nb"]',
      output: '- |\n  a\n\n  b\n- |-\n  a\n  b\n- " a\\nb"\n',
    },
    { name: "escapes 1.1's line breaks", input: '"a\u0085\u2028"', output: '"a\\u0085\\u2028"\n' },
    { name: 'marks a long key', input: `{"${'k'.repeat(1100)}":1}`, output: `? ${'k'.repeat(1100)}\n: 1\n` },
    { name: 'writes documents', input: '[{"a":1},2]', options: { documents: true }, output: '---\na: 1\n---\n2\n' },
  ]);

  for (const version of ['1.2', '1.1']) {
    it(`gives back the same data when read as ${version}`, () =>
      assertProperty(jsonText({ keys: strings, strings }), async (json) => {
        expect(minified(await convertOrThrow(json, 'json-to-yaml yaml-to-json', { version }))).to.equal(json);
      }));
  }
});
