import type { Converter } from './declarations.ts';
import { hasError, InputError, isInputError, messageOf } from './diagnostic.ts';
import { limitMessage, limits } from './limits.ts';
import { withDefaults } from './options.ts';
import type { Registry } from './registry.ts';
import type { Step, StepResult } from './result.ts';
import { colourlessSource, type Source, tidySource, verbatimSource } from './source.ts';
import { StepContext } from './step-context.ts';

/** Runs one step that `stepFaults` has passed. Whatever the converter throws becomes a diagnostic. */
export async function runStep(
  registry: Registry,
  step: Step,
  input: string,
  onProgress: (fraction: number) => void = () => undefined,
): Promise<StepResult> {
  const converter = registry.converters.get(step.converter);
  if (!converter) throw new Error(`there is no converter "${step.converter}"`);
  if (registry.formats.get(converter.from)?.verbatim) return runOn(verbatimSource(input), converter, step, onProgress);
  const result = await runOn(tidySource(input), converter, step, onProgress);
  // Colour codes may be data inside a string, so they are taken off only if the input fails with them.
  const plain = hasError(result.diagnostics) ? colourlessSource(input) : undefined;
  return plain ? runOn(plain, converter, step, onProgress) : result;
}

async function runOn(
  source: Source,
  converter: Converter,
  step: Step,
  onProgress: (fraction: number) => void,
): Promise<StepResult> {
  const context = new StepContext(source, onProgress);
  for (const { message, at } of source.omissions) context.warning(message, at);
  let output = '';
  try {
    const run = await converter.load();
    const options = withDefaults(converter.options ?? {}, step.options ?? {});
    output = checkedOutput(await run(source.text, options as never, context));
  } catch (error) {
    const { message, at, related } = asInputError(error, converter);
    context.error(message, at, related);
  }
  return { converter: converter.id, format: converter.to, output, diagnostics: context.diagnostics() };
}

function checkedOutput(output: unknown): string {
  if (typeof output !== 'string') throw new Error(`it returned ${typeof output} instead of text`);
  if (output.length > limits.outputSize) throw new InputError(limitMessage('outputSize'));
  return output;
}

function asInputError(error: unknown, converter: Converter): InputError {
  if (isInputError(error)) return error;
  const message = messageOf(error);
  // Libraries and plugins do not count depth or size, so the engine's own refusal stands in for the limit.
  if (/call stack size|too much recursion/i.test(message)) return new InputError(limitMessage('depth'));
  if (/invalid string length|allocation size overflow/i.test(message)) {
    return new InputError(limitMessage('outputSize'));
  }
  return new InputError(`${converter.id} failed unexpectedly: ${message}`);
}
