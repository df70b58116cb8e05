import type { Run } from 'chainbook/plugin';
import type { DialectOptions } from '../sql/options.ts';
import { readSqlSchema } from '../sql/read-schema.ts';
import { reportWideTypes } from './precision.ts';
import { writeTypeScript } from './write.ts';

export const sqlToTypeScript: Run<DialectOptions> = (input, options, context) => {
  const schema = readSqlSchema(input, options, context);
  reportWideTypes(schema, context);
  return writeTypeScript(schema, context);
};
