import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectPerl } from './detect.ts';
import { toJsonOptions, toXmlOptions, writeOptions } from './options.ts';
import { perlSample } from './sample.ts';

export const perl: Plugin = {
  formats: [
    defineFormat({ id: 'perl', title: 'Perl', extensions: ['pl', 'pm'], detect: detectPerl, sample: perlSample }),
  ],
  converters: [
    defineConverter({
      id: 'perl-to-json',
      title: 'Perl to JSON',
      description: 'Reads the data in Data::Dumper output, configuration files and whole scripts, and runs nothing.',
      from: 'perl',
      to: 'json',
      options: toJsonOptions,
      load: async () => (await import('./to-json.ts')).perlToJson,
    }),
    defineConverter({
      id: 'perl-to-xml',
      title: 'Perl to XML',
      description: 'Writes Perl data as XML, with blessed hashes named after their classes.',
      from: 'perl',
      to: 'xml',
      options: toXmlOptions,
      load: async () => (await import('./to-xml.ts')).perlToXml,
    }),
    defineConverter({
      id: 'json-to-perl',
      title: 'JSON to Perl',
      description: 'Writes JSON as Perl hash and array references, with every digit kept.',
      from: 'json',
      to: 'perl',
      options: writeOptions,
      load: async () => (await import('./from-json.ts')).jsonToPerl,
    }),
  ],
};
