import { defineFormat, type Plugin } from 'chainbook/plugin';
import { detectProto } from './detect.ts';
import { protoSample } from './sample.ts';

export const proto: Plugin = {
  formats: [
    defineFormat({
      id: 'proto',
      title: 'Protocol Buffers',
      extensions: ['proto'],
      detect: detectProto,
      sample: protoSample,
    }),
  ],
  converters: [],
};
