import { Expansion, type Run } from 'chainbook/plugin';
import { readJson } from '../json/read.ts';
import type { CsvOutputOptions } from './options.ts';
import { writeCsv } from './write.ts';

export const jsonToCsv: Run<CsvOutputOptions> = (input, options, context) =>
  writeCsv(readJson(input, context), options, new Expansion(input.length), context);
