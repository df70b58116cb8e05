import { type Catalog, findById, formatTitle } from '../../core/catalog.ts';
import type { Step } from '../../core/result.ts';
import { isTranslation } from '../../core/routes.ts';

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
}

export function byteSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function duration(milliseconds: number): string {
  if (milliseconds < 1) return '<1 ms';
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** Error messages are clauses, as a compiler's are. Standing alone, one needs a capital and a full stop. */
export function sentence(message: string): string {
  return message.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase()).replace(/[^.?!…]$/, '$&.');
}

/** A step's short name: the format that it converts to, or else its title. */
export function stepLabel(catalog: Catalog, step: Step): string {
  const converter = findById(catalog.converters, step.converter);
  if (!converter) return step.converter;
  const isPlainConversion = converter.id === `${converter.from}-to-${converter.to}` && isTranslation(converter);
  return isPlainConversion ? formatTitle(catalog, converter.to) : converter.title;
}
