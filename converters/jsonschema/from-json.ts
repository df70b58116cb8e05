import { inferSchema, type Run } from 'chainbook/plugin';
import { readJson } from '../json/read.ts';
import type { FromJsonOptions } from './options.ts';
import { pickDocument } from './pick.ts';
import { writeJsonSchema } from './write.ts';

export const jsonToJsonSchema: Run<FromJsonOptions> = (input, options, context) => {
  const schema = inferSchema(readJson(input, context), options);
  return writeJsonSchema(schema, pickDocument(schema, '', context), options, context);
};
