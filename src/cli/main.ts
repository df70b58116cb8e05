#!/usr/bin/env node
import { builtIns } from '../../converters/index.ts';
import { Registry } from '../core/registry.ts';
import { runCommand } from './commands.ts';

// `chainbook … | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await runCommand(process.argv.slice(2), new Registry(builtIns));
