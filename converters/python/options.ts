import type { OptionSpecs, OptionValues } from 'chainbook/plugin';
import { jsonOutputOptions } from '../json/options.ts';

const readOptions = {
  decimals: {
    type: 'choice',
    title: 'Decimals',
    description: 'Whether a Decimal becomes a number or a string; its digits are kept either way.',
    default: 'number',
    choices: ['number', 'string'],
  },
} as const satisfies OptionSpecs;

export const toJsonOptions = { ...jsonOutputOptions, ...readOptions } as const satisfies OptionSpecs;

export const fromJsonOptions = {
  indent: {
    ...jsonOutputOptions.indent,
    description: 'Spaces per level of the Python. 0 puts it all on one line.',
    default: 4,
  },
  variable: {
    type: 'string',
    title: 'Variable',
    description: 'The name to assign the value to. Left empty, the literal stands alone.',
    default: '',
  },
} as const satisfies OptionSpecs;

export type ReadOptions = OptionValues<typeof readOptions>;
export type ToJsonOptions = OptionValues<typeof toJsonOptions>;
export type FromJsonOptions = OptionValues<typeof fromJsonOptions>;
