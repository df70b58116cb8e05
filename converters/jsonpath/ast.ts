import type { Value } from 'chainbook/plugin';
import type { PathFunction } from './functions.ts';

export interface Query {
  kind: 'query';
  /** Whether it starts at `@` and not at `$`. */
  isRelative: boolean;
  segments: Segment[];
}

export interface Segment {
  isDescendant: boolean;
  selectors: Selector[];
}

export type Selector =
  | { kind: 'name'; name: string }
  | { kind: 'index'; index: number }
  | { kind: 'wildcard' }
  | { kind: 'slice'; from?: number; to?: number; step?: number }
  | { kind: 'filter'; test: Test };

export interface Call {
  kind: 'call';
  called: PathFunction;
  args: Operand[];
}

export type Operand = Query | Call | { kind: 'literal'; value: Value };

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

export type Test =
  | Query
  | Call
  | { kind: 'any' | 'all'; tests: Test[] }
  | { kind: 'not'; test: Test }
  | { kind: 'comparison'; operator: Comparison; left: Operand; right: Operand };

/** Whether a query can match one value at most: https://www.rfc-editor.org/rfc/rfc9535#section-2.3.5.1 */
export function isSingular({ segments }: Query): boolean {
  return segments.every(
    ({ isDescendant, selectors }) =>
      !isDescendant && selectors.length === 1 && (selectors[0].kind === 'name' || selectors[0].kind === 'index'),
  );
}
