import type { Run } from 'chainbook/plugin';
import type { DocumentOptions } from './options.ts';
import { pickDocument } from './pick.ts';
import { readGraphqlShapes } from './shapes/graphql.ts';
import { writeJsonSchema } from './write.ts';

export const graphqlToJsonSchema: Run<DocumentOptions> = (input, options, context) => {
  const schema = readGraphqlShapes(input, context);
  return writeJsonSchema(schema, pickDocument(schema, options.type, context), options, context);
};
