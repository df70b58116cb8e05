import { type Context, type Expansion, type Value, ValueRecord } from 'chainbook/plugin';
import type { Operand, Query, Selector, Test } from './ast.ts';
import { COMPARISONS } from './compare.ts';
import { Patterns } from './patterns.ts';

/** Runs queries on one document. Matches come in the order of the document's keys. */
export class Matcher {
  private readonly patterns: Patterns;
  /** A query from `$` inside a filter gives the same for every item. */
  private readonly fromRoot = new Map<Query, Value[]>();

  constructor(
    private readonly root: Value,
    private readonly expansion: Expansion,
    context: Context,
  ) {
    this.patterns = new Patterns(context);
  }

  matches(query: Query, current: Value): Value[] {
    const known = this.fromRoot.get(query);
    if (known) return known;
    let values = [query.isRelative ? current : this.root];
    for (const { isDescendant, selectors } of query.segments) {
      const found: Value[] = [];
      for (const value of values) this.visit(value, selectors, isDescendant, found);
      values = found;
    }
    if (!query.isRelative) this.fromRoot.set(query, values);
    return values;
  }

  private visit(value: Value, selectors: Selector[], isDescendant: boolean, found: Value[]): void {
    for (const selector of selectors) {
      const selected = this.select(value, selector);
      // Each `..*` or `[0,0]` multiplies the matches before it.
      this.expansion.spend(selected.length + Number(isDescendant), 0);
      for (const match of selected) found.push(match);
    }
    if (isDescendant) for (const child of childrenOf(value)) this.visit(child, selectors, true, found);
  }

  private select(value: Value, selector: Selector): readonly Value[] {
    switch (selector.kind) {
      case 'name':
      case 'index': {
        const child = childAt(value, selector.kind === 'name' ? selector.name : selector.index);
        return child === undefined ? [] : [child];
      }
      case 'wildcard':
        return childrenOf(value);
      case 'slice':
        return Array.isArray(value) ? slice(value, selector) : [];
      case 'filter':
        return childrenOf(value).filter((child) => this.passes(selector.test, child));
    }
  }

  private passes(test: Test, current: Value): boolean {
    switch (test.kind) {
      case 'any':
        return test.tests.some((part) => this.passes(part, current));
      case 'all':
        return test.tests.every((part) => this.passes(part, current));
      case 'not':
        return !this.passes(test.test, current);
      case 'comparison':
        return COMPARISONS[test.operator](this.valueOf(test.left, current), this.valueOf(test.right, current));
      case 'query':
        return this.matches(test, current).length > 0;
      case 'call':
        return this.valueOf(test, current) === true;
    }
  }

  private valueOf(operand: Operand, current: Value): Value | undefined {
    if (operand.kind === 'literal') return operand.value;
    if (operand.kind === 'query') return this.matches(operand, current)[0];
    const { called, args } = operand;
    const given = args.map((arg) =>
      called.takesMatches && arg.kind === 'query' ? this.matches(arg, current) : this.valueOf(arg, current),
    );
    return called.run(given, this.patterns);
  }
}

export function childAt(value: Value, key: string | number): Value | undefined {
  if (typeof key === 'number') return Array.isArray(value) ? value.at(key) : undefined;
  return value instanceof ValueRecord ? value.get(key) : undefined;
}

function childrenOf(value: Value): readonly Value[] {
  if (Array.isArray(value)) return value;
  return value instanceof ValueRecord ? value.values : [];
}

/** https://www.rfc-editor.org/rfc/rfc9535#section-2.3.4.2.2 */
function slice(items: Value[], { from, to, step = 1 }: Selector & { kind: 'slice' }): Value[] {
  const { length } = items;
  const [least, most] = step < 0 ? [-1, length - 1] : [0, length];
  const bound = (index: number): number => Math.min(Math.max(index < 0 ? index + length : index, least), most);
  const start = from === undefined ? (step < 0 ? most : least) : bound(from);
  const end = to === undefined ? (step < 0 ? least : most) : bound(to);
  const selected: Value[] = [];
  for (let at = start; (end - at) * step > 0; at += step) selected.push(items[at]);
  return selected;
}
