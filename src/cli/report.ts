import type { Diagnostic } from '../core/diagnostic.ts';
import { LineIndex } from '../core/lines.ts';
import { printDiagnostic } from '../core/print-diagnostic.ts';
import type { ChainResult } from '../core/result.ts';
import { tidySource } from '../core/source.ts';

export function reportDiagnostics(diagnostics: readonly Diagnostic[], sourceName: string, text: string): void {
  if (diagnostics.length === 0) return;
  const lines = new LineIndex(tidySource(text).whole);
  process.stderr.write(diagnostics.map((diagnostic) => printDiagnostic(diagnostic, sourceName, lines)).join(''));
}

/** Writes the output to standard output, and each step's diagnostics, against that step's input, to standard error. */
export function reportResult({ steps, output }: ChainResult, sourceName: string, input: string): void {
  steps.forEach(({ diagnostics }, index) => {
    const before = steps[index - 1];
    reportDiagnostics(diagnostics, before ? `<output of ${before.converter}>` : sourceName, before?.output ?? input);
  });
  process.stdout.write(output);
  if (output && !output.endsWith('\n')) process.stdout.write('\n');
}
