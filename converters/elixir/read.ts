import { type Context, type Value, ValueRecord } from 'chainbook/plugin';
import { evaluateResults } from './evaluate/index.ts';
import { lastSegment } from './evaluate/modules.ts';
import type { Binding } from './evaluate/scope.ts';
import { Session } from './evaluate/session.ts';
import type { ElixirInputOptions } from './options.ts';
import { parseElixir } from './parse/index.ts';
import { MapTerm } from './terms.ts';
import { ValueMaker } from './to-value.ts';

/** Reads literals, printed output or a whole file. Several results come as one record, keyed by their names. */
export function readElixir(text: string, options: ElixirInputOptions, context: Context): Value {
  const session = new Session(text.length, options, context);
  const results = evaluateResults(parseElixir(text, context), session);
  const maker = new ValueMaker(session);
  const values = results.map(({ term, at }) => maker.make(term, at));
  return values.length === 1 ? values[0] : new ValueRecord(resultKeys(results), values);
}

/** Distinct keys: `order`, `Order`, `Order_2`, and `_1` for what has no name. */
function resultKeys(results: Binding[]): string[] {
  const keys = new Set<string>();
  const counts = new Map<string, number>();
  for (const { name, term } of results) {
    const stem = name ?? (term instanceof MapTerm ? lastSegment(term.struct ?? '') : '');
    let count = counts.get(stem) ?? 0;
    let key: string;
    do key = ++count === 1 && stem !== '' ? stem : `${stem}_${count}`;
    while (keys.has(key));
    counts.set(stem, count);
    keys.add(key);
  }
  return [...keys];
}
