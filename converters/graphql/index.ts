import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectGraphql } from './detect.ts';
import { jsonToGraphqlOptions } from './options.ts';
import { graphqlSample } from './sample.ts';

export const graphql: Plugin = {
  formats: [
    defineFormat({
      id: 'graphql',
      title: 'GraphQL',
      extensions: ['graphql', 'graphqls', 'gql'],
      detect: detectGraphql,
      sample: graphqlSample,
      loadSchemaReader: async () => (await import('./read.ts')).readGraphql,
    }),
  ],
  converters: [
    defineConverter({
      id: 'json-to-graphql',
      title: 'JSON to GraphQL',
      description: 'Infers a GraphQL schema that the sample fits, with queries for its root types.',
      from: 'json',
      to: 'graphql',
      options: jsonToGraphqlOptions,
      loss: 1,
      load: async () => (await import('./from-json.ts')).jsonToGraphql,
    }),
  ],
};
