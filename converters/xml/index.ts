import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectXml } from './detect.ts';
import { fromJsonOptions } from './options.ts';
import { xmlSample } from './sample.ts';

export const xml: Plugin = {
  formats: [defineFormat({ id: 'xml', title: 'XML', extensions: ['xml'], detect: detectXml, sample: xmlSample })],
  converters: [
    defineConverter({
      id: 'json-to-xml',
      title: 'JSON to XML',
      description: 'Writes JSON as well-formed XML, with an element for each field and item.',
      from: 'json',
      to: 'xml',
      options: fromJsonOptions,
      load: async () => (await import('./from-json.ts')).jsonToXml,
    }),
  ],
};
