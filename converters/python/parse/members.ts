import { trimmed } from '../../common/lists.ts';
import type { Expression, Members } from './ast.ts';
import type { PythonTokens } from './tokens.ts';

export const NO_MEMBERS: Members = { keys: [], values: [], names: [] };

/** Members that are still being read. */
export interface OpenMembers {
  keys: Expression[];
  values: Expression[];
}

/** Lets rows that hold dates or other calls share their keys, as constant rows do. */
export function closeMembers({ keys, values }: OpenMembers, { knownKeys }: PythonTokens): Members {
  if (!keys.every((key) => typeof key === 'string')) return { keys, values };
  let names = knownKeys.get(keys[0]);
  if (names?.length !== keys.length || names.some((name, index) => name !== keys[index])) {
    if (new Set(keys).size < keys.length) return { keys, values };
    knownKeys.set(keys[0], keys);
    names = keys;
  }
  return { keys: names, values: trimmed(values), names };
}
