import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { inferenceOptions } from '../json/options.ts';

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
  ],
};
