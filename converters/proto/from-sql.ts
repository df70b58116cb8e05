import type { Run } from 'chainbook/plugin';
import { readSqlSchema } from '../sql/read-schema.ts';
import type { SqlToProtoOptions } from './options.ts';
import { writeProto } from './write/index.ts';

export const sqlToProto: Run<SqlToProtoOptions> = (input, options, context) =>
  writeProto(readSqlSchema(input, options, context), options, context);
