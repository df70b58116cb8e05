import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BUF = createRequire(import.meta.url).resolve('@bufbuild/buf/bin/buf');

/** Runs a command of buf, and gives what it printed if it failed. */
type Buf = (...args: string[]) => string | undefined;

/** Lets `work` run buf in a temporary folder that has the texts as `file0.proto`, `file1.proto` and so on. */
export function inBufModule<Result>(texts: readonly string[], work: (buf: Buf, folder: string) => Result): Result {
  const cwd = mkdtempSync(join(tmpdir(), 'chainbook-buf-'));
  const buf: Buf = (...args) => {
    const run = spawnSync(process.execPath, [BUF, ...args], { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
    if (run.error) throw run.error;
    return run.status === 0 ? undefined : (run.stdout + run.stderr).trim();
  };
  try {
    texts.forEach((text, index) => writeFileSync(join(cwd, `file${index}.proto`), text));
    return work(buf, cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
