import type { Run } from 'chainbook/plugin';
import { writeJson } from '../json/write.ts';
import type { ToJsonOptions } from './options.ts';
import { readXml } from './read.ts';

export const xmlToJson: Run<ToJsonOptions> = (input, options, context) =>
  writeJson(readXml(input, options, context), options);
