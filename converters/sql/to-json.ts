import type { Run } from 'chainbook/plugin';
import { writeJson } from '../json/write.ts';
import type { ToJsonOptions } from './options.ts';
import { readSql } from './read.ts';

export const sqlToJson: Run<ToJsonOptions> = (input, options, context) =>
  writeJson(readSql(input, options, context), options);
