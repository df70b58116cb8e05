import { type Catalog, findById } from './catalog.ts';
import { optionFaults } from './options.ts';
import type { Step } from './result.ts';

/** Why a step cannot run after one that wrote `inputFormat`, whatever the text. Empty if it can. */
export function stepFaults(catalog: Catalog, step: Step, inputFormat?: string): string[] {
  const converter = findById(catalog.converters, step.converter);
  if (!converter) return [`there is no converter "${step.converter}"; if it comes from a plugin, load that plugin`];
  if (inputFormat !== undefined && inputFormat !== converter.from) {
    const title = (id: string): string => findById(catalog.formats, id)?.title ?? id;
    return [`${converter.id} reads ${title(converter.from)}, but the step before it writes ${title(inputFormat)}`];
  }
  return optionFaults(converter.id, converter.options ?? {}, step.options ?? {});
}
