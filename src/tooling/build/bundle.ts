import { readFile } from 'node:fs/promises';
import { build, type BuildOptions, type Plugin, transform } from 'esbuild';

/** Lit's `css` literals are strings to the minifier, which leaves their white space in. */
const minifyStyles: Plugin = {
  name: 'minify-styles',
  setup(builder) {
    builder.onLoad({ filter: /src[\\/](elements|app)[\\/].*\.ts$/ }, async ({ path }) => {
      let contents = await readFile(path, 'utf8');
      for (const [literal, styles] of contents.matchAll(/\bcss`([^`]*)`/g)) {
        const { code } = await transform(styles, { loader: 'css', minifyWhitespace: true });
        contents = contents.replace(literal, () => `css\`${code.trim()}\``);
      }
      return { contents, loader: 'ts' };
    });
  },
};

/** Bundles as every part of the build does. */
export function bundle(options: BuildOptions): ReturnType<typeof build<{ metafile: true }>> {
  return build({
    bundle: true,
    format: 'esm',
    target: 'es2022',
    chunkNames: 'chunks/[name]-[hash]',
    logLevel: 'warning',
    ...options,
    plugins: [minifyStyles, ...(options.plugins ?? [])],
    metafile: true,
  });
}
