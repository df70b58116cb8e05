import { defineConverter, type Plugin } from 'chainbook/plugin';
import { selectOptions } from './options.ts';

export const jsonpath: Plugin = {
  converters: [
    defineConverter({
      id: 'json-select',
      title: 'Select from JSON',
      description: 'Picks part of a document with an RFC 9535 JSONPath, with every digit and the order of keys kept.',
      from: 'json',
      to: 'json',
      options: selectOptions,
      loss: 10,
      load: async () => (await import('./convert.ts')).jsonSelect,
    }),
  ],
};
