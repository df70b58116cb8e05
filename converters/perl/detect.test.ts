import { expect } from 'chai';
import { detectPerl } from './detect.ts';
import { perlSample } from './sample.ts';

describe('detecting Perl', () => {
  it('knows dumps, scripts and bare hashes', () => {
    for (const text of [perlSample, "$VAR1 = {\n  'a", '%h = (a => 1);', '{ a => 1 }', '[1, undef]']) {
      expect(detectPerl(text), text).to.be.at.least(0.8);
    }
  });

  it('leaves other languages alone', () => {
    for (const text of ['{"code": "$VAR1 = {a => 1}"}', '%{"a" => 1}', '[%{"a" => nil}]', "{'a': None}", 'a: 1']) {
      expect(detectPerl(text), text).to.be.at.most(0.3);
    }
  });
});
