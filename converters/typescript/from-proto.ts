import type { Run } from 'chainbook/plugin';
import { readProtoShapes } from '../jsonschema/shapes/proto.ts';
import { writeTypeScript } from './write.ts';

export const protoToTypeScript: Run<unknown> = (input, _options, context) =>
  writeTypeScript(readProtoShapes(input, context), context);
