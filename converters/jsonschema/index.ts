import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectJsonSchema } from './detect.ts';
import { documentOptions, fromJsonOptions, fromSqlOptions } from './options.ts';
import { jsonSchemaSample } from './sample.ts';

export const jsonschema: Plugin = {
  formats: [
    defineFormat({
      id: 'jsonschema',
      title: 'JSON Schema',
      // Sharing `json` leaves it to the text to decide what a `.json` file is.
      extensions: ['schema.json', 'json'],
      highlight: 'json',
      detect: detectJsonSchema,
      sample: jsonSchemaSample,
      loadSchemaReader: async () => (await import('./read.ts')).readJsonSchemaWithRules,
    }),
  ],
  converters: [
    defineConverter({
      id: 'json-to-jsonschema',
      title: 'JSON to JSON Schema',
      description: 'Infers a JSON Schema 2020-12 that the whole sample fits.',
      from: 'json',
      to: 'jsonschema',
      options: fromJsonOptions,
      load: async () => (await import('./from-json.ts')).jsonToJsonSchema,
    }),
    defineConverter({
      id: 'graphql-to-jsonschema',
      title: 'GraphQL to JSON Schema',
      description: "Describes the JSON of a GraphQL schema's types, inputs and arguments.",
      from: 'graphql',
      to: 'jsonschema',
      options: documentOptions,
      load: async () => (await import('./from-graphql.ts')).graphqlToJsonSchema,
    }),
    defineConverter({
      id: 'proto-to-jsonschema',
      title: 'Proto to JSON Schema',
      description: "Describes a .proto file's messages as protobuf's JSON mapping spells them.",
      from: 'proto',
      to: 'jsonschema',
      options: documentOptions,
      load: async () => (await import('./from-proto.ts')).protoToJsonSchema,
    }),
    defineConverter({
      id: 'sql-to-jsonschema',
      title: 'SQL to JSON Schema',
      description: "Describes the rows of a SQL script's tables, as SQL to JSON gives them.",
      from: 'sql',
      to: 'jsonschema',
      options: fromSqlOptions,
      load: async () => (await import('./from-sql.ts')).sqlToJsonSchema,
    }),
  ],
};
