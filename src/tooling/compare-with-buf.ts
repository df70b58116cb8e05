// Compares proto-validate with `buf build`, and prints the figures that docs/formats/proto.md quotes.
// Usage: npm run compare:buf -- [MUTATIONS] [SEED]

import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Findings } from '../../converters/common/findings.ts';
import { parseProto } from '../../converters/proto/parse/index.ts';
import { compareWithBuf, disagrees, firstError } from '../../converters/proto/testing/buf-verdicts.ts';
import { mutatedSchemas } from '../../converters/proto/testing/mutations.ts';

const [count = 5000, seed = 1] = process.argv.slice(2).map(Number);

/** The number of published files in which the validator finds an error. They are all valid. */
async function checkPublishedFiles(): Promise<number> {
  const root = dirname(createRequire(import.meta.url).resolve('google-proto-files/package.json'));
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter(
    (path) => path.endsWith('.proto') && !path.startsWith('node_modules'),
  );
  let refused = 0;
  for (const path of paths) {
    const error = await firstError(readFileSync(join(root, path), 'utf8'));
    if (error === undefined) continue;
    refused++;
    console.log(`${path}: ${error}`);
  }
  console.log(`google-proto-files: ${paths.length} files, ${refused} with an error`);
  return refused;
}

function breaksGrammar(text: string): boolean {
  const findings = new Findings();
  parseProto(text, findings);
  return findings.counts.error > 0;
}

/** The number of mutations on which the verdicts differ, but for those that buf takes against the grammar. */
async function checkMutations(): Promise<number> {
  const comparisons = await compareWithBuf(mutatedSchemas(count, seed));
  const differing = comparisons.filter(disagrees);
  for (const { text, buf = 'valid', ours = 'valid' } of differing) console.log(`${text}\nbuf: ${buf}\nours: ${ours}\n`);
  const valid = comparisons.filter(({ buf }) => buf === undefined).length;
  const ungrammatical = differing.filter(({ text }) => breaksGrammar(text)).length;
  console.log(`mutations with seed ${seed}: ${comparisons.length} schemas, of which buf takes ${valid}`);
  console.log(`  the same verdict: ${comparisons.length - differing.length}`);
  console.log(`  a syntax error that buf lets through: ${ungrammatical}`);
  console.log(`  another difference: ${differing.length - ungrammatical}`);
  return differing.length - ungrammatical;
}

const faults = (await checkPublishedFiles()) + (await checkMutations());
process.exitCode = faults === 0 ? 0 : 1;
