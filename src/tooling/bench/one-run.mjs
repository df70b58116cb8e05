// One conversion in a process of its own, so that the peak memory is that conversion's. Plain JavaScript, because a
// TypeScript loader would add its own.

import { readFileSync } from 'node:fs';
import { convert } from '../../../dist/lib/index.js';

const [file, converter] = process.argv.slice(2);
await convert('', [converter]);
const idleKilobytes = process.resourceUsage().maxRSS;
const input = readFileSync(file);
const started = performance.now();
const { ok, output, diagnostics } = await convert(input, [converter]);
const milliseconds = performance.now() - started;
const peakBytes = (process.resourceUsage().maxRSS - idleKilobytes) * 1024;
const message = diagnostics.find(({ severity }) => ok || severity === 'error')?.message ?? '';
console.log(
  JSON.stringify({ ok, message, milliseconds, peakBytes, textBytes: input.length + Buffer.byteLength(output) }),
);
