import type { Run } from 'chainbook/plugin';
import { readJsonSchema } from '../jsonschema/read.ts';
import type { ProtoOutputOptions } from './options.ts';
import { writeProto } from './write/index.ts';

export const jsonSchemaToProto: Run<ProtoOutputOptions> = (input, options, context) =>
  writeProto(readJsonSchema(input, context), { ...options, fitsJson: true }, context);
