import type { OptionSpecs, OptionValues } from 'chainbook/plugin';
import { jsonOutputOptions } from '../json/options.ts';

export const selectOptions = {
  path: {
    type: 'string',
    title: 'Path',
    description: 'A JSONPath, such as $.data for one value, or $.orders[?@.total > 20].id for an array of matches.',
    default: '$',
  },
  ...jsonOutputOptions,
} as const satisfies OptionSpecs;

export type SelectOptions = OptionValues<typeof selectOptions>;
