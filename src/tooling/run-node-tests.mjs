// Node 20's test runner takes no patterns, and shells differ in theirs.

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const words = process.argv.slice(2);
const files = ['src', 'converters']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter(
    (file) => file.endsWith('.node.test.ts') && (words.length === 0 || words.some((word) => file.includes(word))),
  );

const flags = ['--import', 'tsx', '--test', '--test-concurrency=1', '--test-reporter=spec'];
process.exitCode = spawnSync(process.execPath, [...flags, ...files.sort()], { stdio: 'inherit' }).status ?? 1;
