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

describe('input with too many parts', () => {
  // The real limits take gigabytes to reach.
  const real = { ...limits };
  beforeEach(() => Object.assign(limits, { items: 100, schemaTokens: 100 }));
  afterEach(() => Object.assign(limits, real));

  const many = (count, item, separator) => Array.from({ length: count }, (_, at) => item(at)).join(separator);
  const lists = (count) => `[${many(count, () => '[1]', ',')}]`;
  const inputs = [
    ['json-format', lists, /item limit of 100 /],
    ['python-to-json', lists, /item limit/],
    ['perl-to-json', lists, /item limit/],
    ['elixir-to-json', lists, /item limit/],
    ['toml-to-json', (count) => `a = ${lists(count)}`, /item limit/],
    ['sql-to-json', (count) => `INSERT INTO t (a) VALUES ${many(count, () => '(1)', ',')};`, /item limit/],
    ['sql-to-json', (count) => `COPY t (a) FROM stdin;\n${'1\n'.repeat(count)}\\.\n`, /item limit/],
    ['csv-to-json', (count) => `a,b,c,d\n${'1,2,3,4\n'.repeat(count / 2)}`, /item limit/],
    ['graphql-validate', (count) => many(count, (at) => `scalar S${at}`, '\n'), /schema size limit of 100 /],
    ['proto-validate', (count) => many(count, (at) => `message M${at} {}`, '\n'), /schema size limit/],
  ];

  for (const [converter, make, answer] of inputs) {
    it(`gets one diagnostic from ${converter}: ${make(2).slice(0, 6)}`, async () => {
      expect((await convert(make(20), [converter])).ok).to.equal(true);
      const errors = (await convert(make(120), [converter])).diagnostics.filter((it) => it.severity === 'error');
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.match(answer);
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
