import { inferSchema, type Run } from 'chainbook/plugin';
import { readJson } from '../json/read.ts';
import type { JsonToProtoOptions } from './options.ts';
import { writeProto } from './write/index.ts';

export const jsonToProto: Run<JsonToProtoOptions> = (input, options, context) =>
  writeProto(inferSchema(readJson(input, context), options), { ...options, fitsJson: true }, context);
