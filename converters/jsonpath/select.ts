import { type Context, describePath, Expansion, InputError, isNumber, type Value, ValueRecord } from 'chainbook/plugin';
import { listed } from '../common/messages.ts';
import { isSingular, type Query } from './ast.ts';
import { childAt, Matcher } from './match.ts';

const LISTED_KEYS = 20;

/** The one value that a singular query names, or an array of what any other query matches. */
export function select(document: Value, query: Query, inputLength: number, context: Context): Value {
  const matches = new Matcher(document, new Expansion(inputLength), context).matches(query, document);
  if (matches.length > 0) return isSingular(query) ? matches[0] : matches;
  const { message, path } = explainMiss(document, query);
  if (isSingular(query)) throw new InputError(message, path);
  context.warning(`${message}, so the result is an empty array`, path);
  return [];
}

/** Follows the keys and indexes that a query starts with, to tell which of them is not there. */
function explainMiss(document: Value, { segments }: Query): { message: string; path: (string | number)[] } {
  const path: (string | number)[] = [];
  let value = document;
  for (const { isDescendant, selectors } of segments) {
    const [selector] = selectors;
    if (isDescendant || selectors.length > 1 || (selector.kind !== 'name' && selector.kind !== 'index')) break;
    const key = selector.kind === 'name' ? selector.name : selector.index;
    const child = childAt(value, key);
    if (child === undefined) {
      const wanted = typeof key === 'string' ? `key ${JSON.stringify(key)}` : `item ${key}`;
      return { message: `${describePath(path)} has no ${wanted}; ${describe(value)}`, path };
    }
    path.push(typeof key === 'number' && key < 0 && Array.isArray(value) ? key + value.length : key);
    value = child;
  }
  return { message: 'the path matches nothing', path };
}

function describe(value: Value): string {
  if (Array.isArray(value)) {
    return value.length === 0
      ? 'it is an empty array'
      : `it is an array with items [0] to [${value.length - 1}], and [*] gives all`;
  }
  if (!(value instanceof ValueRecord)) {
    return `it is ${typeof value === 'string' ? 'a string' : isNumber(value) ? 'a number' : value}`;
  }
  const { keys } = value;
  if (keys.length === 0) return 'it is an empty object';
  const quoted = keys.map((key) => JSON.stringify(key));
  return `its keys are ${listed(quoted, LISTED_KEYS)}`;
}
