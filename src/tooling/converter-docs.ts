// npm run docs: writes docs/converters.md from the declarations. With --check, only tells whether it is current.

import { readFileSync, writeFileSync } from 'node:fs';
import { builtIns } from '../../converters/index.ts';
import type { ConverterInfo } from '../core/declarations.ts';
import { describeAccepted } from '../core/options.ts';
import { Registry } from '../core/registry.ts';
import { findRoutes } from '../core/routes.ts';
import { markdownTable } from './markdown-table.ts';

const FILE = 'docs/converters.md';

const { converters, formats } = new Registry(builtIns).catalog();
const code = (text: string): string => `\`${text}\``;

function describeConverter({ id, title, description = title, from, to, options = {} }: ConverterInfo): string {
  const rows = Object.entries(options).map(([name, spec]) => [
    code(name),
    describeAccepted(spec),
    code(JSON.stringify(spec.default)),
    spec.description.replaceAll('<', '&lt;'),
  ]);
  const optionTable = rows.length > 0 ? `\n\n${markdownTable(['Option', 'Takes', 'Default', 'Meaning'], rows)}` : '';
  return `### ${code(id)}\n\n${code(from)} → ${code(to)}. ${description}${optionTable}`;
}

const formatRows = formats.map(({ id, title, extensions }) => [
  code(id),
  title,
  extensions.map((extension) => `.${extension}`).join(' '),
  converters
    .filter(({ from }) => from === id)
    .map((it) => `[${it.id}](#${it.id})`)
    .join(', '),
  String(findRoutes(converters, id).size),
]);

const page = `# Converters

<!-- Written by \`npm run docs\` from the declarations in converters/. -->

${markdownTable(['Format', 'Name', 'Extensions', 'Read by', 'Targets with a route'], formatRows)}

## Options of each converter

${converters.map(describeConverter).join('\n\n')}
`;

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, page);
} else if (readFileSync(FILE, 'utf8') !== page) {
  console.error(`${FILE} is out of date; run "npm run docs"`);
  process.exitCode = 1;
}
