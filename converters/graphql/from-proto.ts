import type { Run } from 'chainbook/plugin';
import { readProto } from '../proto/read.ts';
import type { GraphqlOutputOptions } from './options.ts';
import { writeGraphql } from './write/index.ts';

export const protoToGraphql: Run<GraphqlOutputOptions> = (input, options, context) =>
  writeGraphql(readProto(input, context), options, context);
