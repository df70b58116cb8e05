import type { Run } from 'chainbook/plugin';
import { readJson } from '../json/read.ts';
import type { FromJsonOptions } from './options.ts';
import { writeSql } from './write/index.ts';

export const jsonToSql: Run<FromJsonOptions> = (input, options, context) =>
  writeSql(readJson(input, context), options, context);
