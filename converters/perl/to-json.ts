import type { Run } from 'chainbook/plugin';
import { writeJson } from '../json/write.ts';
import type { ToJsonOptions } from './options.ts';
import { readPerl } from './read.ts';

export const perlToJson: Run<ToJsonOptions> = (input, options, context) =>
  writeJson(readPerl(input, options, context), { indent: options.indent });
