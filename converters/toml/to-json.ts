import type { Run } from 'chainbook/plugin';
import type { JsonOutputOptions } from '../json/options.ts';
import { writeJson } from '../json/write.ts';
import { readToml } from './read.ts';

export const tomlToJson: Run<JsonOutputOptions> = (input, options, context) =>
  writeJson(readToml(input, context), options);
