import { expect } from 'chai';
import fc from 'fast-check';
import lzString from 'lz-string';
import { assertProperty } from '#testing/properties';
import { packLink, unpackLink } from './link.ts';
import { unpackedSize } from './unpacked-size.ts';

const notebookWith = (input) => ({
  title: 'T',
  cells: [{ kind: 'chain', id: '1', input, steps: [{ converter: 'x' }] }],
});

/** A link with a true checksum, as someone who knows the format would make it. */
function forgedLink(packed) {
  const payload = packed.replace(/[Z+-]/g, (it) => `Z${'Z+-'.indexOf(it)}`);
  const hash = [...payload].reduce((sum, it) => Math.imul(sum ^ it.charCodeAt(0), 0x01000193), 0x811c9dc5);
  return `v1-${(hash >>> 0).toString(16).padStart(8, '0')}-${payload}`;
}

/** lz-string's code stream for one letter many times over: each code names the phrase being defined. */
function repetition(codes) {
  const bits = [];
  const write = (code, width) => bits.push(...Array.from({ length: width }, (_, bit) => (code >> bit) & 1));
  write(0, 2);
  write(97, 8);
  for (let code = 4; code <= codes; code++) write(code < codes ? code : 2, 32 - Math.clz32(code));
  const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-';
  return bits.join('').replace(/.{1,6}/g, (digit) => alphabet[parseInt(digit.padEnd(6, '0'), 2)]);
}

describe('links', () => {
  const link = packLink(notebookWith('INSERT INTO t VALUES (1);'));

  it('hold any text, in letters and digits alone', () =>
    assertProperty(fc.string({ unit: 'binary', size: 'large' }), async (input) => {
      const fragment = packLink(notebookWith(input));
      expect(fragment).to.match(/^v1-[\da-f]{8}-[A-Za-z\d]+$/);
      expect(unpackLink(`https://example.com/a/#${fragment}`)).to.deep.equal(notebookWith(input));
    }));

  it('say that they are cut, wherever that is', () => {
    for (let end = 2; end < link.length; end++)
      expect(() => unpackLink(link.slice(0, end))).to.throw(/cut off or damaged/);
  });

  it('notice any changed character', () => {
    for (let at = 3; at < link.length; at++) {
      const changed = link.slice(0, at) + (link[at] === 'a' ? 'b' : 'a') + link.slice(at + 1);
      expect(() => unpackLink(changed)).to.throw(/cut off or damaged/);
    }
  });

  it('open with the punctuation of a sentence after them', () => expect(unpackLink(`${link}).`).title).to.equal('T'));

  it('tell a newer version from damage', () =>
    expect(() => unpackLink(`v2${link.slice(2)}`)).to.throw(/newer Chainbook/));

  it('are measured as lz-string would unpack them', () =>
    assertProperty(fc.string({ unit: fc.constantFrom('a', 'b', 'ab', 'é', '東'), size: 'large' }), async (text) => {
      expect(unpackedSize(lzString.compressToEncodedURIComponent(text))).to.equal(text.length);
    }));

  it('are refused if they would unpack to gigabytes', () => {
    expect(lzString.decompressFromEncodedURIComponent(repetition(12))).to.equal('a'.repeat(45));
    expect(unpackedSize(repetition(100_000))).to.be.above(4e9);
    expect(() => unpackLink(forgedLink(repetition(100_000)))).to.throw(/unpacked link size limit/);
  });

  it('are refused if they hold no notebook', () => {
    expect(() => unpackLink(forgedLink(lzString.compressToEncodedURIComponent('[1]')))).to.throw(
      /not a Chainbook notebook/,
    );
    expect(() => unpackLink(forgedLink('AAA'))).to.throw(/cut off or damaged/);
  });

  it('are not made past the limit', () => {
    expect(() => packLink(notebookWith('a'.repeat(20_000_001)))).to.throw(/share a notebook file instead/);
  });
});
