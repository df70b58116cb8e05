import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createFileRegistry, type DescFile, fromBinary } from '@bufbuild/protobuf';
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';

const BUF = createRequire(import.meta.url).resolve('@bufbuild/buf/bin/buf');
const CONFIG = {
  version: 'v2',
  lint: { use: ['STANDARD'], except: ['PACKAGE_DIRECTORY_MATCH', 'DIRECTORY_SAME_PACKAGE'] },
};

/**
 * Compiles files, each in a package of its own, in one run of buf. Throws if one does not compile, if `buf format`
 * would change it, or with `lint`, if it breaks one of buf's standard rules.
 */
export function compileAll(texts: readonly string[], { lint = false } = {}): DescFile[] {
  const cwd = mkdtempSync(join(tmpdir(), 'chainbook-proto-'));
  const buf = (...args: string[]): void => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BUF, ...args], { cwd, encoding: 'utf8' });
    const said = (stdout + stderr).slice(0, 2000);
    if (status !== 0) throw new Error(`buf ${args[0]}: ${said}\n${texts[Number(/file(\d+)/.exec(said)?.[1])]}`);
  };
  try {
    writeFileSync(join(cwd, 'buf.yaml'), JSON.stringify(CONFIG));
    texts.forEach((text, index) => writeFileSync(join(cwd, `file${index}.proto`), text));
    buf('build', '--output', 'image.binpb');
    buf('format', '--diff', '--exit-code');
    if (lint) buf('lint');
    const registry = createFileRegistry(fromBinary(FileDescriptorSetSchema, readFileSync(join(cwd, 'image.binpb'))));
    return texts.flatMap((_, index) => registry.getFile(`file${index}.proto`) ?? []);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
