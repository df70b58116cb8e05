import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { xmlOutputOptions } from '../xml/options.ts';
import { detectPython } from './detect.ts';
import { fromJsonOptions, toJsonOptions } from './options.ts';
import { pythonSample } from './sample.ts';

export const python: Plugin = {
  formats: [
    defineFormat({
      id: 'python',
      title: 'Python',
      extensions: ['py', 'pyi'],
      detect: detectPython,
      sample: pythonSample,
    }),
  ],
  converters: [
    defineConverter({
      id: 'python-to-json',
      title: 'Python to JSON',
      description: 'Reads the data in literals, printed values, modules and REPL transcripts, and runs nothing.',
      from: 'python',
      to: 'json',
      options: toJsonOptions,
      load: async () => (await import('./to-json.ts')).pythonToJson,
    }),
    defineConverter({
      id: 'python-to-xml',
      title: 'Python to XML',
      description: 'Writes Python data as XML, with elements named after its classes.',
      from: 'python',
      to: 'xml',
      options: xmlOutputOptions,
      load: async () => (await import('./to-xml.ts')).pythonToXml,
    }),
    defineConverter({
      id: 'json-to-python',
      title: 'JSON to Python',
      description: 'Writes JSON as a Python literal, with every digit kept.',
      from: 'json',
      to: 'python',
      options: fromJsonOptions,
      load: async () => (await import('./from-json.ts')).jsonToPython,
    }),
  ],
};
