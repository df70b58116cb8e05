import { defineConverter } from 'chainbook/plugin';
import { jsonToProtoOptions, protoOutputOptions, sqlToProtoOptions } from './options.ts';

export const protoWriters = [
  defineConverter({
    id: 'json-to-proto',
    title: 'JSON to proto',
    description: 'Infers proto3 messages under which the sample parses.',
    from: 'json',
    to: 'proto',
    options: jsonToProtoOptions,
    loss: 1,
    load: async () => (await import('./from-json.ts')).jsonToProto,
  }),
  defineConverter({
    id: 'graphql-to-proto',
    title: 'GraphQL to proto',
    description: 'Turns types into messages, and queries, mutations and subscriptions into the rpcs of a service.',
    from: 'graphql',
    to: 'proto',
    options: protoOutputOptions,
    load: async () => (await import('./from-graphql.ts')).graphqlToProto,
  }),
  defineConverter({
    id: 'sql-to-proto',
    title: 'SQL to proto',
    description: 'Makes a message of each table, from its declared columns or else from its rows.',
    from: 'sql',
    to: 'proto',
    options: sqlToProtoOptions,
    loss: 1,
    load: async () => (await import('./from-sql.ts')).sqlToProto,
  }),
  defineConverter({
    id: 'jsonschema-to-proto',
    title: 'JSON Schema to proto',
    description: 'Turns the objects, enums and choices of a JSON Schema into proto3 messages.',
    from: 'jsonschema',
    to: 'proto',
    options: protoOutputOptions,
    load: async () => (await import('./from-jsonschema.ts')).jsonSchemaToProto,
  }),
];
