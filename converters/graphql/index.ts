import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectGraphql } from './detect.ts';
import { graphqlOutputOptions, jsonToGraphqlOptions, sqlToGraphqlOptions } from './options.ts';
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
    defineFormat({ id: 'javascript', title: 'graphql-js module', extensions: ['mjs', 'js'] }),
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
    defineConverter({
      id: 'sql-to-graphql',
      title: 'SQL to GraphQL',
      description: 'Makes a type of each table, from its declared columns and keys or else from its rows.',
      from: 'sql',
      to: 'graphql',
      options: sqlToGraphqlOptions,
      loss: 1,
      load: async () => (await import('./from-sql.ts')).sqlToGraphql,
    }),
    defineConverter({
      id: 'proto-to-graphql',
      title: 'Proto to GraphQL',
      description: 'Turns messages into types and inputs, and rpcs into queries, mutations and subscriptions.',
      from: 'proto',
      to: 'graphql',
      options: graphqlOutputOptions,
      load: async () => (await import('./from-proto.ts')).protoToGraphql,
    }),
    defineConverter({
      id: 'jsonschema-to-graphql',
      title: 'JSON Schema to GraphQL',
      description: 'Turns the objects, enums and choices of a JSON Schema into GraphQL types.',
      from: 'jsonschema',
      to: 'graphql',
      options: graphqlOutputOptions,
      load: async () => (await import('./from-jsonschema.ts')).jsonSchemaToGraphql,
    }),
    defineConverter({
      id: 'graphql-to-js',
      title: 'GraphQL to JavaScript',
      description: 'Writes a module that builds the schema with graphql-js, with a place for each resolver.',
      from: 'graphql',
      to: 'javascript',
      load: async () => (await import('./to-js.ts')).graphqlToJs,
    }),
    defineConverter({
      id: 'graphql-validate',
      title: 'Validate GraphQL',
      description: 'Reports all the errors that graphql-js finds in a schema, each with its position.',
      from: 'graphql',
      to: 'markdown',
      loss: 10,
      load: async () => (await import('./validate.ts')).graphqlValidate,
    }),
  ],
};
