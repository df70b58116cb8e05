import fc from 'fast-check';
import { trickyText } from '#testing/properties';

const TYPE_NAMES = [
  ...['Item', 'item', 'ITEM', 'ItemList', 'Item_Kind', 'ItemKind', '_Item', '_', '_1', 'string', 'message', 'google'],
  ...['Value', 'Timestamp', 'Int32List', 'ApiService', 'GetItem', 'GetItemRequest', 'ItemResponse', 'ITEM_UNSPECIFIED'],
];
const MEMBER_NAMES = [
  ...['item', 'Item', 'ITEM', 'itemRequest', 'getItem', 'a_b', 'aB', 'A_B', 'a1', 'a_1', '_', '_1', 'value', 'google'],
  ...['option', 'reserved', 'UNSPECIFIED', 'KIND_UNSPECIFIED', 'ITEM_A1', 'KIND_A1'],
];
const KINDS = ['type', 'type', 'input', 'enum', 'union', 'interface', 'scalar'] as const;
const SHAPES = ['T', 'T!', '[T]', '[T!]!', '[[T!]]', '[[[T]!]!]!'];

const member = fc.record({
  name: fc.constantFrom(...MEMBER_NAMES),
  pick: fc.nat(),
  shape: fc.constantFrom(...SHAPES),
  description: fc.option(trickyText),
  isDeprecated: fc.boolean(),
});
const members = fc.uniqueArray(member, { minLength: 1, maxLength: 5, selector: ({ name }) => name });
const type = fc.record({ name: fc.constantFrom(...TYPE_NAMES), kind: fc.constantFrom(...KINDS), members });

type Members = typeof members extends fc.Arbitrary<infer Made> ? Made : never;

/** Valid SDL whose names clash with each other once they are in proto's style. */
export const validSdl: fc.Arbitrary<string> = fc
  .tuple(fc.uniqueArray(type, { maxLength: 7, selector: ({ name }) => name }), members, members)
  .map(([types, queries, events]) => {
    const named = (...kinds: string[]): string[] =>
      types.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name);
    const leaves = ['Int', 'ID', 'DateTime', 'JSON', ...named('enum', 'scalar')];
    const outputs = [...leaves, 'Query', ...named('type', 'union', 'interface')];
    const inputs = [...leaves, ...named('input')];
    const about = (text: string | null): string => (text === null ? '' : JSON.stringify(text));
    const inputFields = (list: Members): string =>
      list
        .map(
          ({ name, pick, shape }) =>
            `${name}: ${shape.replace(/^T!$/, 'T').replace('T', inputs[pick % inputs.length])}`,
        )
        .join(' ');
    const fields = (list: Members, given = ''): string =>
      list
        .map(({ name, pick, shape, description, isDeprecated }) => {
          const deprecation = isDeprecated ? `@deprecated(reason: ${about(description ?? '')})` : '';
          return `${about(description)} ${name}${given}: ${shape.replace('T', outputs[pick % outputs.length])} ${deprecation}`;
        })
        .join('\n');
    const definitions = types.map(({ name, kind, members: list }) => {
      if (kind === 'scalar') return `scalar ${name}`;
      if (kind === 'union') return `union ${name} = ${['Query', ...named('type')].join(' | ')}`;
      if (kind === 'enum')
        return `enum ${name} { ${list.map((value) => `${about(value.description)} ${value.name}`).join(' ')} }`;
      return `${kind} ${name} { ${kind === 'input' ? inputFields(list) : fields(list)} }`;
    });
    const roots = [
      `type Query { ${fields(queries, `(${inputFields(events)})`)} }`,
      `type Subscription { ${fields(events)} }`,
    ];
    return [...definitions, ...roots, 'scalar DateTime scalar JSON'].join('\n');
  });
