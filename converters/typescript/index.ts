import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { inferenceOptions } from '../json/options.ts';
import { dialectOptions } from '../sql/options.ts';

export const typescript: Plugin = {
  formats: [
    defineFormat({
      id: 'typescript',
      title: 'TypeScript',
      extensions: ['ts'],
      loadSchemaReader: async () => (await import('./read.ts')).readTypeScript,
    }),
  ],
  converters: [
    defineConverter({
      id: 'json-to-typescript',
      title: 'JSON to TypeScript',
      description: 'Infers TypeScript types that the whole sample fits.',
      from: 'json',
      to: 'typescript',
      options: inferenceOptions,
      load: async () => (await import('./from-json.ts')).jsonToTypeScript,
    }),
    defineConverter({
      id: 'jsonschema-to-typescript',
      title: 'JSON Schema to TypeScript',
      description: 'Writes the types of a JSON Schema or an OpenAPI document, with their rules in doc comments.',
      from: 'jsonschema',
      to: 'typescript',
      load: async () => (await import('./from-jsonschema.ts')).jsonSchemaToTypeScript,
    }),
    defineConverter({
      id: 'graphql-to-typescript',
      title: 'GraphQL to TypeScript',
      description: 'Writes the types, inputs and arguments of a GraphQL schema.',
      from: 'graphql',
      to: 'typescript',
      load: async () => (await import('./from-graphql.ts')).graphqlToTypeScript,
    }),
    defineConverter({
      id: 'proto-to-typescript',
      title: 'Proto to TypeScript',
      description: "Writes the types of a .proto file's messages as protobuf's JSON mapping spells them.",
      from: 'proto',
      to: 'typescript',
      load: async () => (await import('./from-proto.ts')).protoToTypeScript,
    }),
    defineConverter({
      id: 'sql-to-typescript',
      title: 'SQL to TypeScript',
      description: 'Writes a type for the rows of each table in a SQL script.',
      from: 'sql',
      to: 'typescript',
      options: dialectOptions,
      load: async () => (await import('./from-sql.ts')).sqlToTypeScript,
    }),
  ],
};
