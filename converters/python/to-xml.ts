import type { Run } from 'chainbook/plugin';
import type { XmlOutputOptions } from '../xml/options.ts';
import { writeXml } from '../xml/write.ts';
import { readPython } from './read.ts';

export const pythonToXml: Run<XmlOutputOptions> = (input, options, context) =>
  writeXml(readPython(input, { decimals: 'number' }, context), options, context);
