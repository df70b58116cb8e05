import type { Run } from 'chainbook/plugin';
import type { DocumentOptions } from '../jsonschema/options.ts';
import { readGraphqlShapes } from '../jsonschema/shapes/graphql.ts';
import { writeExample } from './write.ts';

export const graphqlToJson: Run<DocumentOptions> = (input, options, context) =>
  writeExample(readGraphqlShapes(input, context), options, context);
