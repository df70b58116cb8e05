import type { ConverterInfo, FormatInfo } from './declarations.ts';

export interface CatalogFormat extends FormatInfo {
  hasDiagram: boolean;
}

/** A registry without its code: what the page gets from a worker. */
export interface Catalog {
  converters: readonly ConverterInfo[];
  formats: readonly CatalogFormat[];
}

export function findById<Entry extends { id: string }>(
  entries: readonly Entry[],
  id: string | undefined,
): Entry | undefined {
  return entries.find((entry) => entry.id === id);
}
