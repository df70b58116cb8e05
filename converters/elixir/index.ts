import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectElixir } from './detect.ts';
import { elixirOutputOptions, toJsonOptions, toXmlOptions } from './options.ts';
import { elixirSample } from './sample.ts';

export const elixir: Plugin = {
  formats: [
    defineFormat({
      id: 'elixir',
      title: 'Elixir',
      extensions: ['exs', 'ex'],
      detect: detectElixir,
      sample: elixirSample,
    }),
  ],
  converters: [
    defineConverter({
      id: 'elixir-to-json',
      title: 'Elixir to JSON',
      description: 'Reads the data in Elixir literals, IEx output and whole files, without running them.',
      from: 'elixir',
      to: 'json',
      options: toJsonOptions,
      load: async () => (await import('./to-json.ts')).elixirToJson,
    }),
    defineConverter({
      id: 'elixir-to-xml',
      title: 'Elixir to XML',
      description: 'Writes Elixir data as XML, with elements named after its structs and fields.',
      from: 'elixir',
      to: 'xml',
      options: toXmlOptions,
      load: async () => (await import('./to-xml.ts')).elixirToXml,
    }),
    defineConverter({
      id: 'json-to-elixir',
      title: 'JSON to Elixir',
      description: 'Writes JSON as an Elixir literal of maps and lists.',
      from: 'json',
      to: 'elixir',
      options: elixirOutputOptions,
      load: async () => (await import('./from-json.ts')).jsonToElixir,
    }),
  ],
};
