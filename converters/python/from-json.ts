import type { Run } from 'chainbook/plugin';
import { readJson } from '../json/read.ts';
import type { FromJsonOptions } from './options.ts';
import { writePython } from './write.ts';

export const jsonToPython: Run<FromJsonOptions> = (input, options, context) =>
  writePython(readJson(input, context), options, context);
