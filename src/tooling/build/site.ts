import { createHash } from 'node:crypto';
import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import type { Metafile, Plugin } from 'esbuild';
import type { Example } from '../../app/examples-dialog.ts';
import { fromFileText } from '../../notebook/format.ts';
import { bundle } from './bundle.ts';

/**
 * esbuild puts all that a package's index reaches into one chunk. Reading SDL needs only graphql-js's parser, a third
 * of what validating it needs, so the reader gets an index of its own.
 */
const graphqlParserAlone: Plugin = {
  name: 'graphql-parser-alone',
  setup(builder) {
    const modules = [
      'language/parser',
      'language/kinds',
      'language/tokenKind',
      'language/predicates',
      'error/GraphQLError',
    ];
    builder.onResolve({ filter: /^graphql$/ }, ({ importer }) =>
      /graphql[\\/]read(\.ts$|ing[\\/])/.test(importer) ? { path: 'parser', namespace: 'graphql' } : undefined,
    );
    builder.onLoad({ filter: /^parser$/, namespace: 'graphql' }, () => ({
      contents: modules.map((module) => `export * from 'graphql/${module}.mjs';`).join('\n'),
      resolveDir: '.',
    }));
  },
};

/** Writes the static site: the playground, `chainbook.js`, the worker and the examples. Returns its scripts. */
export async function buildSite(): Promise<Metafile['outputs']> {
  const examples = await listExamples();
  const shared = { outdir: 'dist', splitting: true, minify: true };
  const builds = await Promise.all([
    bundle({
      ...shared,
      entryPoints: { app: 'src/app/main.ts', chainbook: 'src/elements/script.ts' },
      define: { EXAMPLES: JSON.stringify(examples) },
    }),
    bundle({ ...shared, entryPoints: { worker: 'src/worker/main.ts' }, plugins: [graphqlParserAlone] }),
  ]);
  const scripts = Object.fromEntries(builds.flatMap(({ metafile }) => Object.entries(metafile.outputs)));

  await cp('src/app/site', 'dist', { recursive: true });
  await cp('examples', 'dist/examples', { recursive: true });
  const embeds = await readFile('examples/embeds.html', 'utf8');
  await writeFile('dist/examples/embeds.html', embeds.replaceAll('../dist/', '../'));

  await buildServiceWorker([
    ...(await readdir('src/app/site')),
    ...Object.keys(scripts).map((path) => path.slice('dist/'.length)),
    ...examples.map(({ file }) => file),
  ]);
  return scripts;
}

/** An example's summary is the first sentence of its first note. */
async function listExamples(): Promise<Example[]> {
  const names = (await readdir('examples')).filter((name) => name.endsWith('.chainbook.json')).sort();
  return Promise.all(
    names.map(async (name) => {
      const { title, cells } = fromFileText(await readFile(`examples/${name}`, 'utf8'));
      const note = cells.find((cell) => cell.kind === 'note')?.text ?? '';
      return { file: `examples/${name}`, title, summary: note.split(/(?<=\.)\s/)[0].replace(/[`*]/g, '') };
    }),
  );
}

async function buildServiceWorker(files: string[]): Promise<void> {
  const hash = createHash('sha256');
  for (const file of files) hash.update(await readFile(`dist/${file}`));
  await bundle({
    entryPoints: ['src/app/service-worker.ts'],
    outdir: 'dist',
    format: 'iife',
    minify: true,
    define: { SITE_FILES: JSON.stringify(files), SITE_VERSION: JSON.stringify(hash.digest('hex').slice(0, 16)) },
  });
}
