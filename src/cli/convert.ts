import { basename } from 'node:path';
import { type Decoded, decodeInput } from '../core/decode.ts';
import { hasError } from '../core/diagnostic.ts';
import type { Step } from '../core/result.ts';
import { runChain } from '../core/run-chain.ts';
import { packLink } from '../notebook/link.ts';
import { linkTo } from '../notebook/link-address.ts';
import { type Flags, UsageError } from './arguments.ts';
import { stepsFromFlags } from './chain-flags.ts';
import { readInput } from './files.ts';
import { reportDiagnostics, reportResult } from './report.ts';
import { DEFAULT_PORT } from './serve.ts';
import type { Toolbox } from './toolbox.ts';

const STANDARD_INPUT = '<stdin>';

export async function convertCommand(toolbox: Toolbox, flags: Flags, file?: string): Promise<boolean> {
  const job = await readJob(toolbox, flags, file);
  if (!job) return false;
  const result = await runChain(toolbox, job.input, job.steps);
  reportResult(result, file ?? STANDARD_INPUT, job.input);
  return result.ok;
}

export async function linkCommand(toolbox: Toolbox, flags: Flags, file?: string): Promise<boolean> {
  const { base = `http://127.0.0.1:${DEFAULT_PORT}/` } = flags;
  if (!URL.canParse(base)) throw new UsageError(`--base takes the address of a playground, not "${base}"`);
  const job = await readJob(toolbox, flags, file);
  if (!job) return false;
  const title = file === undefined || file === '-' ? '' : basename(file);
  process.stdout.write(`${linkTo(base, packLink({ title, cells: [{ kind: 'chain', id: '1', ...job }] }))}\n`);
  return true;
}

/** The input and the chain, or undefined if the input cannot be decoded. A wrong call does not wait for input. */
async function readJob(
  toolbox: Toolbox,
  flags: Flags,
  file?: string,
): Promise<{ input: string; steps: Step[] } | undefined> {
  if (flags.encoding && hasError((await decodeInput(new Uint8Array(), flags.encoding)).diagnostics)) {
    throw new UsageError(`--encoding takes a name such as utf-16le or windows-1252, not "${flags.encoding}"`);
  }
  let reading: Promise<Decoded> | undefined;
  const read = (): Promise<Decoded> => (reading ??= readInput(file).then((it) => decodeInput(it, flags.encoding)));
  const detect = async (): Promise<string | undefined> => toolbox.detect((await read()).text, file);

  const steps = await stepsFromFlags(toolbox.catalog, flags, detect);
  const { text, diagnostics } = await read();
  reportDiagnostics(diagnostics, file ?? STANDARD_INPUT, text);
  return hasError(diagnostics) ? undefined : { input: text, steps };
}
