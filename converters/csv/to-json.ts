import type { Run } from 'chainbook/plugin';
import { writeJson } from '../json/write.ts';
import type { ToJsonOptions } from './options.ts';
import { readCsv } from './read.ts';

export const csvToJson: Run<ToJsonOptions> = (input, options, context) =>
  writeJson(readCsv(input, options, context), options);
