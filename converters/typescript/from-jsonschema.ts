import type { Run } from 'chainbook/plugin';
import { readJsonSchemaWithRules } from '../jsonschema/read.ts';
import { reportWideTypes } from './precision.ts';
import { writeTypeScript } from './write.ts';

export const jsonSchemaToTypeScript: Run<unknown> = (input, _options, context) => {
  const schema = readJsonSchemaWithRules(input, context);
  reportWideTypes(schema, context);
  return writeTypeScript(schema, context);
};
