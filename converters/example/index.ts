import { defineConverter, type Plugin } from 'chainbook/plugin';
import { documentOptions } from '../jsonschema/options.ts';

/** An example keeps little of its schema, so a route takes one only where there is no other way. */
const toExample = { to: 'json', options: documentOptions, loss: 10 } as const;

export const example: Plugin = {
  converters: [
    defineConverter({
      id: 'jsonschema-to-json',
      title: 'JSON Schema to example JSON',
      description: 'Makes a small example that fits a JSON Schema, or one of its definitions.',
      from: 'jsonschema',
      ...toExample,
      load: async () => (await import('./from-jsonschema.ts')).jsonSchemaToJson,
    }),
    defineConverter({
      id: 'graphql-to-json',
      title: 'GraphQL to example JSON',
      description: 'Makes a small example of a GraphQL type or input.',
      from: 'graphql',
      ...toExample,
      load: async () => (await import('./from-graphql.ts')).graphqlToJson,
    }),
    defineConverter({
      id: 'proto-to-json',
      title: 'Proto to example JSON',
      description: "Makes a small example of a message, in protobuf's JSON mapping.",
      from: 'proto',
      ...toExample,
      load: async () => (await import('./from-proto.ts')).protoToJson,
    }),
  ],
};
