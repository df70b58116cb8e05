import type { Run } from 'chainbook/plugin';
import { readJson } from '../json/read.ts';
import type { YamlOutputOptions } from './options.ts';
import { writeYaml } from './write.ts';

export const jsonToYaml: Run<YamlOutputOptions> = (input, options, context) =>
  writeYaml(readJson(input, context), options);
