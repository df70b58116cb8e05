import { type Catalog, findById } from './catalog.ts';
import { stepFaults } from './chain-check.ts';
import { decodeInput } from './decode.ts';
import { hasError } from './diagnostic.ts';
import { type ChainResult, failedStep, type Step, type StepResult } from './result.ts';

/** Converters, wherever they run. */
export interface StepRunner {
  readonly catalog: Catalog;
  runStep(step: Step, input: string): Promise<StepResult>;
}

/** Takes input through each step in turn, and stops after the first that fails. No steps give the input back. */
export async function runChain(
  runner: StepRunner,
  input: string | Uint8Array,
  steps: readonly Step[],
  encoding?: string,
): Promise<ChainResult> {
  const { catalog } = runner;
  const { text, diagnostics } = await decodeInput(input, encoding);
  if (steps.length === 0) return { ok: !hasError(diagnostics), output: text, steps: [], diagnostics };

  const results: StepResult[] = [];
  for (const step of steps) {
    const before = results.at(-1);
    const faults = stepFaults(catalog, step, before?.format);
    const result =
      faults.length > 0 || hasError(diagnostics)
        ? failedStep(step.converter, findById(catalog.converters, step.converter)?.to ?? '', ...faults)
        : await runner.runStep(step, before?.output ?? text);
    if (!before) result.diagnostics.unshift(...diagnostics);
    results.push(result);
    if (hasError(result.diagnostics)) break;
  }
  const all = results.flatMap((result) => result.diagnostics);
  return { ok: !hasError(all), output: results[results.length - 1].output, steps: results, diagnostics: all };
}
