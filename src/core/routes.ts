import type { ConverterInfo } from './declarations.ts';

/** A converter that loses this much writes an example or a report. */
const EXAMPLE_LOSS = 10;

export function isTranslation({ loss = 0 }: ConverterInfo): boolean {
  return loss < EXAMPLE_LOSS;
}

interface Route {
  converters: ConverterInfo[];
  cost: number;
}

/**
 * The route that loses least from a format to each format that it can reach. Of two that lose as much, the shorter
 * wins, and then the one declared first. A format reaches itself only through a converter of its own.
 */
export function findRoutes(converters: readonly ConverterInfo[], from: string): Map<string, ConverterInfo[]> {
  const settled = new Map<string, ConverterInfo[]>();
  const open = new Map<string, Route>([[from, { converters: [], cost: 0 }]]);
  while (open.size > 0) {
    const [format, route] = [...open].reduce((best, next) => (next[1].cost < best[1].cost ? next : best));
    open.delete(format);
    settled.set(format, route.converters);
    for (const converter of converters) {
      if (converter.from !== format || settled.has(converter.to)) continue;
      const cost = route.cost + 1 + (converter.loss ?? 0);
      if (cost < (open.get(converter.to)?.cost ?? Infinity)) {
        open.set(converter.to, { converters: [...route.converters, converter], cost });
      }
    }
  }
  settled.delete(from);
  const own = converters.find((converter) => converter.from === from && converter.to === from && !converter.loss);
  if (own) settled.set(from, [own]);
  return settled;
}
