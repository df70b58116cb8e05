import type { Run } from 'chainbook/plugin';
import type { DocumentOptions } from './options.ts';
import { pickDocument } from './pick.ts';
import { readProtoShapes } from './shapes/proto.ts';
import { writeJsonSchema } from './write.ts';

export const protoToJsonSchema: Run<DocumentOptions> = (input, options, context) => {
  const schema = readProtoShapes(input, context, { takesNumbers: true });
  return writeJsonSchema(schema, pickDocument(schema, options.type, context), options, context);
};
