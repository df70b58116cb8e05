import type { Plugin } from 'esbuild';
import { bundle } from './bundle.ts';

/** Provides the module that src/elements/worker-source.d.ts declares. */
const workerSource: Plugin = {
  name: 'worker-source',
  setup(builder) {
    builder.onResolve({ filter: /^chainbook:worker-source$/ }, () => ({ path: 'worker', namespace: 'source' }));
    builder.onLoad({ filter: /^worker$/, namespace: 'source' }, async () => {
      const { outputFiles = [] } = await bundle({ entryPoints: ['src/worker/main.ts'], minify: true, write: false });
      return { contents: outputFiles[0].text, loader: 'text' };
    });
  },
};

/** Writes the package's entry points. Their dependencies stay imports, for Node or the user's bundler to resolve. */
export async function buildLibrary(): Promise<void> {
  await bundle({
    entryPoints: {
      index: 'src/index.ts',
      plugin: 'src/plugin.ts',
      elements: 'src/elements/index.ts',
      cli: 'src/cli/main.ts',
    },
    outdir: 'dist/lib',
    platform: 'neutral',
    packages: 'external',
    splitting: true,
    plugins: [workerSource],
  });
}
