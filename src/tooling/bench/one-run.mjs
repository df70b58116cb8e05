// One conversion in a process of its own, so that the peak memory is that conversion's. Plain JavaScript, because a
// TypeScript loader would add its own.

import { existsSync, readFileSync } from 'node:fs';
import { convert } from '../../../dist/lib/index.js';

// On Linux, maxRSS starts at the parent's size.
const STATUS = '/proc/self/status';
const peakKilobytes = () =>
  existsSync(STATUS) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1]) : process.resourceUsage().maxRSS;

const [file, converter] = process.argv.slice(2);
await convert('', [converter]);
const idleKilobytes = peakKilobytes();
const input = readFileSync(file);
const started = performance.now();
const { ok, output, diagnostics } = await convert(input, [converter]);
// Reading the text makes the engine put its chunks together, which is part of the cost.
const textBytes = input.length + Buffer.byteLength(output);
const milliseconds = performance.now() - started;
const peakBytes = (peakKilobytes() - idleKilobytes) * 1024;
const message = diagnostics.find(({ severity }) => ok || severity === 'error')?.message ?? '';
console.log(JSON.stringify({ ok, message, milliseconds, peakBytes, textBytes }));
