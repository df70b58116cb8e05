#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { builtIns } from '../../converters/index.ts';
import { Registry } from '../core/registry.ts';
import { runCommand } from './commands.ts';
import { servePlugin } from './plugin-thread.ts';
import { Toolbox } from './toolbox.ts';

const registry = new Registry(builtIns);

if (isMainThread) {
  // `chainbook … | head` closes the pipe early, which is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  process.exitCode = await runCommand(process.argv.slice(2), new Toolbox(registry, new URL(import.meta.url)));
} else {
  await servePlugin(registry);
}
