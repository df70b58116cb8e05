import type { Run } from 'chainbook/plugin';
import type { DocumentOptions } from '../jsonschema/options.ts';
import { readProtoShapes } from '../jsonschema/shapes/proto.ts';
import { writeExample } from './write.ts';

export const protoToJson: Run<DocumentOptions> = (input, options, context) =>
  writeExample(readProtoShapes(input, context), options, context);
