import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFileRegistry, type DescFile, fromBinary } from '@bufbuild/protobuf';
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import { inBufModule } from './buf.ts';

const CONFIG = {
  version: 'v2',
  lint: { use: ['STANDARD'], except: ['PACKAGE_DIRECTORY_MATCH', 'DIRECTORY_SAME_PACKAGE'] },
};

/**
 * Compiles files, each in a package of its own, in one run of buf. Throws if one does not compile, if `buf format`
 * would change it, or with `lint`, if it breaks one of buf's standard rules.
 */
export function compileAll(texts: readonly string[], { lint = false } = {}): DescFile[] {
  return inBufModule(texts, (buf, folder) => {
    const demand = (...args: string[]): void => {
      const said = buf(...args)?.slice(0, 2000);
      if (said !== undefined) throw new Error(`buf ${args[0]}: ${said}\n${texts[Number(/file(\d+)/.exec(said)?.[1])]}`);
    };
    writeFileSync(join(folder, 'buf.yaml'), JSON.stringify(CONFIG));
    demand('build', '--output', 'image.binpb');
    demand('format', '--diff', '--exit-code');
    if (lint) demand('lint');
    const registry = createFileRegistry(fromBinary(FileDescriptorSetSchema, readFileSync(join(folder, 'image.binpb'))));
    return texts.flatMap((_, index) => registry.getFile(`file${index}.proto`) ?? []);
  });
}
