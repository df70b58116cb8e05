import { assert } from 'chai';
import { silentContext } from 'chainbook/plugin';
import fc from 'fast-check';
import { checkConversion } from '#testing/conversions';
import { assertProperty } from '#testing/properties';
import { yamlSample } from '../sample.ts';
import { EventStream } from './stream.ts';

const DOCUMENTS = [
  yamlSample,
  'a:\n- 1\n- - 2\n  - k: 3\n    l:\n  -\nb:\n  c: &x !t\n    d: *x\n    e:\n    - 4\n  f:\n- odd\n',
  'a: "one\n  two: 2\n  - three"\nb: [\n  c,\n  d: 1\n]\ne: |+\n  f: 1\n  - g\n\nh: >\ni: plain\n  more\nj: 1\n',
  '? - a\n  - b\n: - c\n  - d\n? e\nf: 1\n&k g:\n  !!str h: 1\n  i: 2\nj: 3\n',
  '- a: 1\n  b: 2\n...\n- c\n- d\n---\ne: 1\n# note\nf: 2\n--- |\ng: 1\nh: 2\n',
  '%YAML 1.1\n---\na: 1\nb: 2\n...\n%TAG !e! tag:example.com,2025:\n---\nc: 1\nd: !e!f 2\n',
  'a:\r  - 1\n  - 2\r\nb: 1\n---\n\ufeffc: 1\nd: 2\ne: 3\n',
];

function outcome(text, partSize) {
  const stream = new EventStream(text, silentContext, partSize);
  const events = [];
  try {
    for (let event = stream.next(); event; event = stream.next()) events.push({ ...event, explicitEnd: undefined });
    return events;
  } catch ({ message, at }) {
    return { message, at };
  }
}

describe('parsing YAML in parts', () => {
  it('gives the events of a single parse, wherever the parts end', () => {
    for (const text of DOCUMENTS) {
      for (let size = 1; size < 30; size++) assert.deepEqual(outcome(text, size), outcome(text, text.length), text);
    }
  });

  it('gives the same events or the same error for shuffled lines', () => {
    const lines = fc.constantFrom(...DOCUMENTS).chain((text) => fc.subarray(text.split('\n')));
    const texts = fc.array(lines, { maxLength: 2 }).map((groups) => groups.flat().join('\n'));
    return assertProperty(texts, async (text) => assert.deepEqual(outcome(text, 1), outcome(text, text.length)), 1000);
  });

  it('parses no more than a part before the first event', () => {
    const stream = new EventStream(`${'- a: 1\n'.repeat(10_000)}]`, silentContext);
    assert.isDefined(stream.next());
    assert.throws(() => {
      while (stream.next());
    });
  });

  it('resolves anchors and places errors far into a long text', async () => {
    const rows = `first: &tea { sku: TEA }\nrows:\n${'  - id: 1\n    note: x\n'.repeat(5000)}`;
    await checkConversion('yaml-to-json', { input: `${rows}  - *tea\n`, has: ['"note": "x" }, { "sku": "TEA" } ]'] });
    await checkConversion('yaml-to-json', { input: `${rows}   id: 2\n`, errors: [/^10003:4 .*indented differently/] });
  });
});
