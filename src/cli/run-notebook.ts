import { existsSync } from 'node:fs';
import { decodeInput } from '../core/decode.ts';
import { runChain } from '../core/run-chain.ts';
import { chainCells, type Notebook } from '../notebook/document.ts';
import { fromFileText } from '../notebook/format.ts';
import { unpackLink } from '../notebook/link.ts';
import { fragmentOf, isNotebookFragment } from '../notebook/link-address.ts';
import { type Flags, UsageError } from './arguments.ts';
import { readInput } from './files.ts';
import { reportResult } from './report.ts';
import type { Toolbox } from './toolbox.ts';

export async function runNotebookCommand(toolbox: Toolbox, _flags: Flags, operand?: string): Promise<boolean> {
  if (operand === undefined) throw new UsageError('run needs a notebook file or a link');
  const cells = chainCells(await openNotebook(operand));
  /** For each cell, its input and then the output of each step that succeeded. */
  const texts = new Map<string, string[]>();
  let ok = true;
  for (const [index, { id, title, source, steps, ...cell }] of cells.entries()) {
    const name = title?.replace(/\p{Cc}/gu, ' ') || `cell ${index + 1}`;
    if (cells.length > 1) process.stdout.write(`${index > 0 ? '\n' : ''}==> ${name} <==\n`);
    const input = source ? texts.get(source.cell)?.at(source.step) : cell.input;
    if (input === undefined) {
      process.stderr.write(`${name} error: the step that it takes its input from gave no result\n`);
      ok = false;
      continue;
    }
    const result = await runChain(toolbox, input, steps);
    reportResult(result, name, input);
    texts.set(id, [input, ...result.steps.slice(0, result.ok ? undefined : -1).map(({ output }) => output)]);
    ok &&= result.ok;
  }
  return ok;
}

/** The operand is a link, or a file that holds a notebook or a link too long for a command line. */
async function openNotebook(operand: string): Promise<Notebook> {
  const isLink = /^https?:\/\//.test(operand) || isNotebookFragment(fragmentOf(operand));
  if (isLink && !existsSync(operand)) return unpackLink(operand);
  const { text } = await decodeInput(await readInput(operand));
  return /^\s*https?:\/\//.test(text) ? unpackLink(text) : fromFileText(text);
}
