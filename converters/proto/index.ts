import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { jsonOutputOptions } from '../json/options.ts';
import { detectProto } from './detect.ts';
import { jsonToProtoOptions, protoOutputOptions, sqlToProtoOptions, validateOptions } from './options.ts';
import { protoSample } from './sample.ts';

export const proto: Plugin = {
  formats: [
    defineFormat({
      id: 'proto',
      title: 'Protocol Buffers',
      extensions: ['proto'],
      detect: detectProto,
      sample: protoSample,
      loadSchemaReader: async () => (await import('./read.ts')).readProto,
    }),
  ],
  converters: [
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
    defineConverter({
      id: 'proto-validate',
      title: 'Validate proto',
      description: 'Reports all the errors of a .proto file, and the changes that break an earlier version.',
      from: 'proto',
      to: 'markdown',
      options: validateOptions,
      loss: 10,
      load: async () => (await import('./validate/index.ts')).validateProto,
    }),
    defineConverter({
      id: 'proto-describe',
      title: 'Describe proto',
      description: 'Lays out messages, enums and services as tables, with the gaps in their numbering.',
      from: 'proto',
      to: 'json',
      options: jsonOutputOptions,
      loss: 20,
      view: 'table',
      load: async () => (await import('./describe.ts')).describeProto,
    }),
  ],
};
