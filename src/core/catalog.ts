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

export function formatTitle({ formats }: Catalog, id: string): string {
  return findById(formats, id)?.title ?? id;
}

/** What a worker with a plugin offers beyond the built-in catalog. */
export function pluginPart(offered: Catalog, builtIn: Catalog): Catalog {
  return {
    converters: offered.converters.filter(({ id }) => !findById(builtIn.converters, id)),
    formats: offered.formats.filter(({ id }) => !findById(builtIn.formats, id)),
  };
}

type Ids = Record<keyof Catalog, readonly { id: string }[]>;

export function assertIdsAreFree(present: Ids, added: Ids): void {
  const taken =
    added.converters.find(({ id }) => findById(present.converters, id)) ??
    added.formats.find(({ id }) => findById(present.formats, id));
  if (taken) throw new Error(`the id "${taken.id}" is already taken`);
}

/** Throws if the two have an id in common. */
export function mergeCatalogs(first: Catalog, second: Catalog): Catalog {
  assertIdsAreFree(first, second);
  return { converters: [...first.converters, ...second.converters], formats: [...first.formats, ...second.formats] };
}
