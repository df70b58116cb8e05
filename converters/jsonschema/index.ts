import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectJsonSchema } from './detect.ts';
import { fromJsonOptions } from './options.ts';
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
  ],
};
