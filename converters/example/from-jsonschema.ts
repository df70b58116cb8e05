import type { Run } from 'chainbook/plugin';
import type { DocumentOptions } from '../jsonschema/options.ts';
import { readJsonSchemaWithRules } from '../jsonschema/read.ts';
import { writeExample } from './write.ts';

export const jsonSchemaToJson: Run<DocumentOptions> = (input, options, context) =>
  writeExample(readJsonSchemaWithRules(input, context), options, context);
