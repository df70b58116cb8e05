import { inferSchema, type Run } from 'chainbook/plugin';
import { readJson } from '../json/read.ts';
import type { JsonToGraphqlOptions } from './options.ts';
import { writeGraphql } from './write/index.ts';

export const jsonToGraphql: Run<JsonToGraphqlOptions> = (input, options, context) =>
  writeGraphql(inferSchema(readJson(input, context), options), options, context);
