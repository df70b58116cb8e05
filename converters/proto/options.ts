import type { OptionSpecs, OptionValues } from 'chainbook/plugin';

export const validateOptions = {
  previous: {
    type: 'text',
    title: 'Previous version',
    description: 'An earlier .proto file. Changes since then that break the wire format are errors.',
    default: '',
  },
} as const satisfies OptionSpecs;

export type ValidateOptions = OptionValues<typeof validateOptions>;
