import type { Converter } from './declarations.ts';
import { InputError, isInputError, messageOf } from './diagnostic.ts';
import { limitMessage, limits } from './limits.ts';
import { withDefaults } from './options.ts';
import type { Registry } from './registry.ts';
import type { Step, StepResult } from './result.ts';
import { tidySource, verbatimSource } from './source.ts';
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
  const source = registry.formats.get(converter.from)?.verbatim ? verbatimSource(input) : tidySource(input);
  const context = new StepContext(source, onProgress);
  if (source.afterFence) context.warning('the text after the code fence was left out', source.afterFence);
  let output = '';
  try {
    const run = await converter.load();
    const options = withDefaults(converter.options ?? {}, step.options ?? {});
    output = checkedOutput(await run(source.text, options as never, context));
  } catch (error) {
    const { message, at } = asInputError(error, converter);
    context.error(message, at);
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
