import type { OptionSpecs, OptionValues } from 'chainbook/plugin';
import { inferenceOptions, jsonOutputOptions } from '../json/options.ts';
import { dialectOptions } from '../sql/options.ts';

export const fromJsonOptions = { ...inferenceOptions, ...jsonOutputOptions } as const satisfies OptionSpecs;

/** Shared by every converter that writes JSON about one of several declared types. */
export const documentOptions = {
  type: {
    type: 'string',
    title: 'Type',
    description: 'The name of the type that a whole document has. Left empty, it is the outermost type.',
    default: '',
  },
  ...jsonOutputOptions,
} as const satisfies OptionSpecs;

export const fromSqlOptions = { ...dialectOptions, ...documentOptions } as const satisfies OptionSpecs;

export type FromSqlOptions = OptionValues<typeof fromSqlOptions>;
export type FromJsonOptions = OptionValues<typeof fromJsonOptions>;
export type DocumentOptions = OptionValues<typeof documentOptions>;
