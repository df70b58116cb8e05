import type { Run } from 'chainbook/plugin';
import { readGraphqlShapes } from '../jsonschema/shapes/graphql.ts';
import { reportWideTypes } from './precision.ts';
import { writeTypeScript } from './write.ts';

export const graphqlToTypeScript: Run<unknown> = (input, _options, context) => {
  const schema = readGraphqlShapes(input, context);
  reportWideTypes(schema, context);
  return writeTypeScript(schema, context);
};
