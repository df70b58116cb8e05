import type { Run } from 'chainbook/plugin';
import { writeXml } from '../xml/write.ts';
import type { ToXmlOptions } from './options.ts';
import { readElixir } from './read.ts';

export const elixirToXml: Run<ToXmlOptions> = (input, options, context) =>
  writeXml(readElixir(input, options, context), options, context);
