import type { Run } from 'chainbook/plugin';
import { writeJson } from '../json/write.ts';
import type { ToJsonOptions } from './options.ts';
import { readElixir } from './read.ts';

export const elixirToJson: Run<ToJsonOptions> = (input, options, context) =>
  writeJson(readElixir(input, options, context), options);
