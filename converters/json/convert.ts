import type { Run } from 'chainbook/plugin';
import type { FormatOptions } from './options.ts';
import { readJson } from './read.ts';
import { writeJson } from './write.ts';

export const jsonFormat: Run<FormatOptions> = (input, { indent, minify, sortKeys }, context) =>
  writeJson(readJson(input, context), { indent: minify ? 0 : indent, sortKeys });
