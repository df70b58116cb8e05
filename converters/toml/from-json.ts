import type { Run } from 'chainbook/plugin';
import { readJson } from '../json/read.ts';
import { writeToml } from './write.ts';

export const jsonToToml: Run<unknown> = (input, _options, context) => writeToml(readJson(input, context), context);
