import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectJson } from './detect.ts';
import { formatOptions } from './options.ts';
import { jsonSample } from './sample.ts';

export const json: Plugin = {
  formats: [
    defineFormat({
      id: 'json',
      title: 'JSON',
      extensions: ['json', 'jsonl', 'ndjson', 'jsonc'],
      detect: detectJson,
      sample: jsonSample,
    }),
  ],
  converters: [
    defineConverter({
      id: 'json-format',
      title: 'Format JSON',
      description: 'Re-indents, minifies or sorts JSON, with every digit and key kept.',
      from: 'json',
      to: 'json',
      options: formatOptions,
      load: async () => (await import('./convert.ts')).jsonFormat,
    }),
  ],
};
