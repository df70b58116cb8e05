import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectXml } from './detect.ts';
import { fromJsonOptions, toJsonOptions } from './options.ts';
import { xmlSample } from './sample.ts';

export const xml: Plugin = {
  formats: [defineFormat({ id: 'xml', title: 'XML', extensions: ['xml'], detect: detectXml, sample: xmlSample })],
  converters: [
    defineConverter({
      id: 'xml-to-json',
      title: 'XML to JSON',
      description: 'Reads XML with its attributes, repeated elements and mixed content, and loads nothing external.',
      from: 'xml',
      to: 'json',
      options: toJsonOptions,
      load: async () => (await import('./to-json.ts')).xmlToJson,
    }),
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
