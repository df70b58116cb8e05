import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hostileInputs } from '../testing/hostile-inputs.ts';
import { printTable } from './measure.ts';
import { makeTables, toSqlDump } from './rows.ts';
import { inputOfSize, SPELLINGS } from './spellings.ts';

const HEAP_MEGABYTES = 2048;

interface Run {
  ok: boolean;
  message: string;
  milliseconds: number;
  peakBytes: number;
  /** Input plus output. */
  textBytes: number;
}

function runAlone(input: string, converter: string): Run {
  const folder = mkdtempSync(join(tmpdir(), 'chainbook-'));
  try {
    writeFileSync(join(folder, 'input'), input);
    const args = [
      `--max-old-space-size=${HEAP_MEGABYTES}`,
      'src/tooling/bench/one-run.mjs',
      join(folder, 'input'),
      converter,
    ];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Run;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function describeRun({ ok, message, milliseconds, peakBytes, textBytes }: Run): string {
  if (!ok) return `failed: ${message}`;
  return `${(milliseconds / 1000).toFixed(2)} s, ${(peakBytes / 1e6).toFixed(0)} MB (${(peakBytes / textBytes).toFixed(1)} ×)`;
}

const many = (count: number, item: (index: number) => string, separator = '\n'): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

const WIDE_INPUTS: [name: string, converter: string, count: number, make: (count: number) => string][] = [
  ['distinct keys', 'json-to-graphql', 20_000, (count) => `{${many(count, (index) => `"field${index}x": 1`, ',')}}`],
  [
    'distinct types',
    'json-to-proto',
    20_000,
    (count) => `{${many(count, (index) => `"t${index}x": {"f${index}": 1}`, ',')}}`,
  ],
  [
    'types',
    'graphql-to-proto',
    20_000,
    (count) => many(count, (index) => `type T${index} { next: T${(index + 1) % count} }`),
  ],
  [
    'messages',
    'proto-validate',
    20_000,
    (count) => `syntax = "proto3";${many(count, (index) => `message M${index} { M0 first = 1; }`)}`,
  ],
  ['single-row INSERTs', 'sql-to-json', 50_000, (count) => toSqlDump({ tracks: makeTables(count / 3503).tracks }, 1)],
];

/** Time and peak memory as the input grows. Each run is cold, in its own process, under a 2 GB heap. */
export async function benchScaling(): Promise<void> {
  const sizes = [1, 10, 100];
  const rows: string[][] = [];
  for (const spelling of SPELLINGS) {
    const row = [spelling.name];
    for (const size of sizes) row.push(describeRun(runAlone(await inputOfSize(spelling, size), spelling.converter)));
    rows.push(row);
  }
  printTable('Growth with size', ['Input', ...sizes.map((size) => `${size} MB`)], rows);

  const wide = WIDE_INPUTS.map(([name, converter, count, make]) => [
    `${count.toLocaleString('en-US')} ${name}`,
    `\`${converter}\``,
    ...[1, 4].map((times) => describeRun(runAlone(make(count * times), converter))),
  ]);
  printTable('Growth with width', ['Input', 'Converter', 'Time and memory', 'With four times as many'], wide);
}

/** How quickly, and in how much memory, input that is past a limit gets its answer. */
export function benchLimits(): void {
  const rows = hostileInputs.map(({ name, converter, input }) => {
    const { milliseconds, peakBytes, message } = runAlone(input, converter);
    return [name, `\`${converter}\``, `${milliseconds.toFixed(0)} ms`, `${(peakBytes / 1e6).toFixed(0)} MB`, message];
  });
  printTable('Past the limits', ['Input', 'Converter', 'Time', 'Peak memory', 'Answer'], rows);
}
