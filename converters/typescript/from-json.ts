import { inferSchema, isNamedType, type OptionValues, type Run, type Schema } from 'chainbook/plugin';
import type { inferenceOptions } from '../json/options.ts';
import { readJson } from '../json/read.ts';
import { reportUnsafeNumbers } from './precision.ts';
import { writeTypeScript } from './write.ts';

const SUFFIXES: Partial<Record<string, string>> = { list: 'List', map: 'Map' };

export const jsonToTypeScript: Run<OptionValues<typeof inferenceOptions>> = (input, options, context) => {
  const sample = readJson(input, context);
  reportUnsafeNumbers(sample, context);
  return writeTypeScript(withDocumentAlias(inferSchema(sample, options), options.root || 'Root'), context);
};

/** A document that is no record needs a name too. If its items took `root`, it is `RootList`. */
function withDocumentAlias(schema: Schema, root: string): Schema {
  const { document, roots } = schema;
  if (!document || isNamedType(document.type)) return schema;
  const suffix = roots.length > 0 ? (SUFFIXES[document.type.kind] ?? 'Value') : '';
  return { ...schema, aliases: [{ name: root + suffix, at: [], ...document }] };
}
