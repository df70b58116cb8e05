import type { Run } from 'chainbook/plugin';
import { writeXml } from '../xml/write.ts';
import type { ToXmlOptions } from './options.ts';
import { readPerl } from './read.ts';

export const perlToXml: Run<ToXmlOptions> = (input, options, context) =>
  writeXml(readPerl(input, options, context), options, context);
