import { expect } from 'chai';
import { convert } from 'chainbook';
import { limits } from 'chainbook/plugin';
import { minified } from '#testing/conversions';
import { hostileInputs } from '#testing/hostile-inputs';

describe('input past a limit', () => {
  for (const { name, converter, input, answer } of hostileInputs) {
    it(`gets a diagnostic from ${converter}: ${name}`, async () => {
      const { diagnostics } = await convert(input, [converter]);
      expect(diagnostics.map(({ line, message }) => `${line} ${message}`).join('\n')).to.match(answer);
    });
  }
});

describe('input just within the depth limit', () => {
  const pairs = limits.depth / 2 - 5;
  const json = `${'{"a":['.repeat(pairs)}1${']}'.repeat(pairs)}`;

  for (const format of ['python', 'perl', 'elixir', 'yaml', 'toml']) {
    it(`comes back from ${format}`, async () => {
      const { ok, output } = await convert(json, [`json-to-${format}`, `${format}-to-json`]);
      expect([ok, minified(output)]).to.deep.equal([true, json]);
    });
  }

  for (const format of ['graphql', 'proto', 'jsonschema', 'typescript', 'xml']) {
    it(`is written as ${format}`, async () => expect((await convert(json, [`json-to-${format}`])).ok).to.equal(true));
  }
});
