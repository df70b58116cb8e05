import type { Run } from 'chainbook/plugin';
import { readJson } from '../json/read.ts';
import type { WriteOptions } from './options.ts';
import { writePerl } from './write.ts';

export const jsonToPerl: Run<WriteOptions> = (input, options, context) =>
  writePerl(readJson(input, context), options, context);
