import type { Run } from 'chainbook/plugin';
import { writeJson } from '../json/write.ts';
import type { ToJsonOptions } from './options.ts';
import { readYaml } from './read.ts';

export const yamlToJson: Run<ToJsonOptions> = (input, options, context) =>
  writeJson(readYaml(input, options, context), options);
