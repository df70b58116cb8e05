import fc from 'fast-check';
import { jsonText, trickyText } from '#testing/properties';

/** Keys that collide with each other, with keywords, or with names that the writers make up. */
const CLASHING_KEYS = [
  ...['id', '_id', 'ID', 'userId', 'a_b', 'aB', 'a-b', 'a_b_2', 'a1', 'a_1', '_', '__', '__v', '', '2fa', 'field'],
  ...['query', 'Query', 'string', 'date', 'JSON', 'pageInfo', 'sample', 'sampleInput', 'sampleEdge', 'input'],
  ...['google', 'message', 'option', 'map', 'value', 'values', 'user', 'users', 'userEntry', 'data', '名前'],
];
const TREE_KEYS = ['children', 'next', 'name', '1', '2'];
const STRINGS = ['on', 'off', 'On', 'true', 'option', 'in stock', '2024-01-15', '2024-01-15T10:30:00Z', 'Sample'];

const strings = fc.oneof(fc.constantFrom(...STRINGS), trickyText);
const fewStrings = fc.constantFrom(...STRINGS.slice(0, 6));

const rows = (row: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc.array(row, { minLength: 2, maxLength: 8 }).map((items) => `[${items.join(',')}]`);

const record = (keys: string[], value: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...keys), value), { minLength: 1, maxLength: 6, selector: ([key]) => key })
    .map((members) => `{${members.map(([key, text]) => `${JSON.stringify(key)}:${text}`).join(',')}}`);

const tree = fc.letrec<{ node: string; value: string }>((tie) => ({
  node: record(TREE_KEYS, tie('value')),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('1', 'null', '{}', '[]'),
    tie('node'),
    tie('node').map((node) => `[${node}]`),
  ),
})).node;

/** JSON that is hard on inference and naming: odd keys, clashing keys, trees, maps and enums. */
export const hardJson: fc.Arbitrary<string> = fc.oneof(
  jsonText({ strings }),
  record(CLASHING_KEYS, jsonText({ keys: fc.constantFrom(...CLASHING_KEYS), strings })),
  rows(
    record(
      ['state', 'mode', 'on'],
      fewStrings.map((text) => JSON.stringify(text)),
    ),
  ),
  tree,
);

/** The objects of a sample that its root type stands for. */
export function rootObjects(json: string): Record<string, unknown>[] {
  return [JSON.parse(json)].flat().filter((item) => item !== null && typeof item === 'object' && !Array.isArray(item));
}
