import type { Run } from 'chainbook/plugin';
import { writeJson } from '../json/write.ts';
import type { ToJsonOptions } from './options.ts';
import { readPython } from './read.ts';

export const pythonToJson: Run<ToJsonOptions> = (input, options, context) =>
  writeJson(readPython(input, options, context), options);
