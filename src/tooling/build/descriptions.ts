import { execFile } from 'node:child_process';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';

const TYPED_ENTRIES = ['src/index.ts', 'src/plugin.ts', 'src/elements/index.ts'];
const PUBLIC_ELEMENTS = ['src/elements/chain-*/chain-{cell,book}.ts', 'src/elements/shared/embed.ts'];
const MANIFEST = 'dist/custom-elements.json';

/** Writes the declarations of the entry points, and of just the modules that those refer to. */
export async function writeTypes(): Promise<void> {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd());
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: true };
  const program = ts.createProgram(TYPED_ENTRIES, { ...options, ...emit, types: [], pathsBasePath: process.cwd() });

  const sources = new Set(TYPED_ENTRIES);
  for (const source of sources) {
    let text = '';
    program.emit(program.getSourceFile(source), (_, declarations) => (text = declarations));
    // Imports that only register an element mean nothing to types.
    text = text.replace(/^import ['"].*\n/gm, '');
    for (const [, path] of text.matchAll(/['"](\.[^'"]*\.ts)['"]/g)) {
      sources.add(new URL(path, `file:///${source}`).pathname.slice(1));
    }
    const file = `dist/types/${source.replace(/\.ts$/, '.d.ts')}`;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text.replace(/(['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2'));
  }
}

interface Declaration {
  name: string;
  tagName?: string;
  members?: { privacy?: string }[];
}

/** Writes the custom elements manifest from the elements' doc comments, as a description of the built module. */
export async function writeManifest(): Promise<void> {
  const analyzer = 'node_modules/@custom-elements-manifest/analyzer/cem.js';
  const flags = ['--litelement', '--quiet', '--outdir', dirname(MANIFEST), '--globs', ...PUBLIC_ELEMENTS];
  await promisify(execFile)(process.execPath, [analyzer, 'analyze', ...flags]);

  const manifest = JSON.parse(await readFile(MANIFEST, 'utf8')) as { modules: { declarations: Declaration[] }[] };
  const path = 'dist/lib/elements.js';
  const declarations = manifest.modules
    .flatMap((module) => module.declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => ({
      ...element,
      members: element.members?.filter(({ privacy = 'public' }) => privacy === 'public'),
    }));
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: path } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
  ]);
  const modules = [{ kind: 'javascript-module', path, declarations, exports }];
  const withoutSourcePaths = (key: string, value: unknown): unknown =>
    key === 'inheritedFrom' || key === 'superclass' ? undefined : value;
  await writeFile(MANIFEST, `${JSON.stringify({ ...manifest, modules }, withoutSourcePaths, 2)}\n`);
}
