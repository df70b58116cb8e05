import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { jsonOutputOptions } from '../json/options.ts';
import { detectToml } from './detect.ts';
import { tomlSample } from './sample.ts';

export const toml: Plugin = {
  formats: [defineFormat({ id: 'toml', title: 'TOML', extensions: ['toml'], detect: detectToml, sample: tomlSample })],
  converters: [
    defineConverter({
      id: 'toml-to-json',
      title: 'TOML to JSON',
      description: 'Reads TOML 1.0 and 1.1, with dates and times as ISO 8601.',
      from: 'toml',
      to: 'json',
      options: jsonOutputOptions,
      load: async () => (await import('./to-json.ts')).tomlToJson,
    }),
    defineConverter({
      id: 'json-to-toml',
      title: 'JSON to TOML',
      description: 'Writes TOML 1.0 with the keys in their order, and warns of what TOML cannot hold, such as null.',
      from: 'json',
      to: 'toml',
      loss: 1,
      load: async () => (await import('./from-json.ts')).jsonToToml,
    }),
  ],
};
