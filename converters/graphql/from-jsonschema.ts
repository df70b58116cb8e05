import type { Run } from 'chainbook/plugin';
import { readJsonSchema } from '../jsonschema/read.ts';
import type { GraphqlOutputOptions } from './options.ts';
import { writeGraphql } from './write/index.ts';

export const jsonSchemaToGraphql: Run<GraphqlOutputOptions> = (input, options, context) =>
  writeGraphql(readJsonSchema(input, context), options, context);
