import type { Run } from 'chainbook/plugin';
import { readGraphql } from '../graphql/read.ts';
import type { ProtoOutputOptions } from './options.ts';
import { writeProto } from './write/index.ts';

export const graphqlToProto: Run<ProtoOutputOptions> = (input, options, context) =>
  writeProto(readGraphql(input, context), options, context);
