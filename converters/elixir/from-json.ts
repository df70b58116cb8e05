import type { Run } from 'chainbook/plugin';
import { readJson } from '../json/read.ts';
import type { ElixirOutputOptions } from './options.ts';
import { writeElixir } from './write.ts';

export const jsonToElixir: Run<ElixirOutputOptions> = (input, options, context) =>
  writeElixir(readJson(input, context), options, context);
