import type { Run } from 'chainbook/plugin';
import { readSqlSchema } from '../sql/read-schema.ts';
import type { SqlToGraphqlOptions } from './options.ts';
import { writeGraphql } from './write/index.ts';

export const sqlToGraphql: Run<SqlToGraphqlOptions> = (input, options, context) =>
  writeGraphql(readSqlSchema(input, options, context), options, context);
