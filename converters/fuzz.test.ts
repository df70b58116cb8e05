import { expect } from 'chai';
import { fuzz, fuzzTargets } from '#testing/fuzzing';

describe('mutated and cut samples', () => {
  for (const { converter, sample } of fuzzTargets) {
    it(`end in a valid result or a positioned diagnostic in ${converter}`, async () => {
      expect(await fuzz(converter, sample, 150)).to.deep.equal([]);
    });
  }
});
