import type { Run } from 'chainbook/plugin';
import { readSqlSchema } from '../sql/read-schema.ts';
import type { FromSqlOptions } from './options.ts';
import { pickDocument } from './pick.ts';
import { writeJsonSchema } from './write.ts';

export const sqlToJsonSchema: Run<FromSqlOptions> = (input, options, context) => {
  const schema = readSqlSchema(input, options, context);
  return writeJsonSchema(schema, pickDocument(schema, options.type, context), options, context);
};
