import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compareWithBuf, disagrees } from '../testing/buf-verdicts.ts';
import { mutatedSchemas } from '../testing/mutations.ts';

describe('proto-validate beside buf build', () => {
  it('gives the same verdict on mutated schemas', async () => {
    const comparisons = await compareWithBuf(mutatedSchemas(200, 3));
    assert.deepEqual(comparisons.filter(disagrees), []);
    assert.ok(comparisons.some(({ buf }) => buf === undefined));
    assert.ok(comparisons.some(({ buf }) => buf !== undefined));
  });
});
