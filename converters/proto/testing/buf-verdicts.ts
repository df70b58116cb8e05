import { devNull } from 'node:os';
import { convert } from 'chainbook';
import { inBufModule } from './buf.ts';

const BATCH_SIZE = 250;
const FAULT = /^file(\d+)\.proto:\d+:\d+:(.*)$/gm;
/** Another file of the batch could be the cause of these. */
const CLASH = /declared multiple times|used more than once/;

export interface Comparison {
  text: string;
  /** The first error of each side, or undefined if it takes the text. */
  buf?: string;
  ours?: string;
}

export async function firstError(text: string): Promise<string | undefined> {
  const { diagnostics } = await convert(text, ['proto-validate']);
  return diagnostics.find(({ severity }) => severity === 'error')?.message;
}

/** Puts each text to `buf build` and to the validator. */
export async function compareWithBuf(texts: readonly string[]): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const text of texts) comparisons.push({ text, ours: await firstError(text) });
  for (let start = 0; start < texts.length; start += BATCH_SIZE) judge(comparisons.slice(start, start + BATCH_SIZE));
  return comparisons;
}

export function disagrees({ buf, ours }: Comparison): boolean {
  return (buf === undefined) !== (ours === undefined);
}

/** Takes out the files that buf blames, until the rest build. Where the blame is unclear, it builds fewer at once. */
function judge(batch: Comparison[]): void {
  const texts = batch.map(({ text }) => text);
  const output = texts.length > 0 ? inBufModule(texts, (buf) => buf('build', '-o', devNull)) : undefined;
  if (output === undefined) return;
  if (batch.length === 1) {
    batch[0].buf = output;
    return;
  }
  const suspects = new Set<Comparison>();
  for (const [, index, message] of output.matchAll(FAULT)) {
    const suspect = batch[Number(index)];
    suspects.add(suspect);
    if (!CLASH.test(message)) suspect.buf ??= message;
  }
  for (const suspect of suspects) if (suspect.buf === undefined) judge([suspect]);
  const rest = batch.filter((comparison) => !suspects.has(comparison));
  const half = suspects.size > 0 ? 0 : rest.length >> 1;
  judge(rest.slice(0, half));
  judge(rest.slice(half));
}
