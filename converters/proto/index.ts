import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { jsonOutputOptions } from '../json/options.ts';
import { detectProto } from './detect.ts';
import { validateOptions } from './options.ts';
import { protoSample } from './sample.ts';
import { protoWriters } from './write/index.ts';

export const proto: Plugin = {
  formats: [
    defineFormat({
      id: 'proto',
      title: 'Protocol Buffers',
      extensions: ['proto'],
      detect: detectProto,
      sample: protoSample,
      loadSchemaReader: async () => (await import('./read.ts')).readProto,
    }),
  ],
  converters: [
    ...protoWriters,
    defineConverter({
      id: 'proto-validate',
      title: 'Validate proto',
      description: 'Reports all the errors of a .proto file, and the changes that break an earlier version.',
      from: 'proto',
      to: 'markdown',
      options: validateOptions,
      loss: 10,
      load: async () => (await import('./validate/index.ts')).validateProto,
    }),
    defineConverter({
      id: 'proto-describe',
      title: 'Describe proto',
      description: 'Lays out messages, enums and services as tables, with the gaps in their numbering.',
      from: 'proto',
      to: 'json',
      options: jsonOutputOptions,
      loss: 20,
      view: 'table',
      load: async () => (await import('./describe.ts')).describeProto,
    }),
  ],
};
