import { expect } from 'chai';
import { inferSchema, NameScope, nameTypes, silentContext } from 'chainbook/plugin';
import { readJson } from '../../../converters/json/read.ts';

/** Each named type on a line, as `Name { field?: type }`. */
function outline(json, options?) {
  const schema = inferSchema(readJson(json, silentContext), options);
  const names = nameTypes(schema.types, new NameScope(['Query']), silentContext);
  const print = (type) =>
    names.get(type) ??
    {
      scalar: () => type.scalar + (type.isId ? '#' : ''),
      list: () => `[${slot(type.item)}]`,
      map: () => `{${slot(type.value)}}`,
      mixed: () => type.options.map(print).join('|'),
    }[type.kind]();
  const slot = ({ type, nullable }) => print(type) + (nullable ? '|null' : '');
  const members = (type) =>
    type.fields?.map((field) => `${field.name}${field.optional ? '?' : ''}: ${slot(field)}`) ??
    type.values.map(({ name }) => name);
  return schema.types.map((type) => `${names.get(type)} { ${members(type).join(', ')} }`);
}

describe('inference', () => {
  const cases = [
    [
      'counts every item',
      '[{"a":1,"b":1,"c":"x"},{"a":2.5,"c":null}]',
      ['Root { a: float, b?: int32, c: string|null }'],
    ],
    [
      'sizes whole numbers',
      '{"a":2147483648,"b":9223372036854775808,"c":[-1,9223372036854775808],"d":4.0}',
      ['Root { a: int64, b: uint64, c: [bigint], d: float }'],
    ],
    [
      'knows dates only if they exist',
      '{"a":"2024-02-29","b":"2023-02-29","c":"2024-01-15T10:30:00Z","d":"2024-01-15T10:30"}',
      ['Root { a: date, b: string, c: timestamp, d: datetime }'],
    ],
    ['knows ids by key', '{"userId":"u","paid":1,"_id":1}', ['Root { userId: string#, paid: int32, _id: int32# }']],
    [
      'makes a root of each table',
      '{"genres":[{"n":1}],"people":[{"n":1}],"logs":[]}',
      ['Genre { n: int32 }', 'Person { n: int32 }', 'Root { genres: [Genre], people: [Person], logs: [unknown|null] }'],
    ],
    [
      'shares equal shapes under their common name',
      '{"n":1,"billingAddress":{"city":"a"},"shipping_address":{"city":"b"}}',
      ['Root { n: int32, billingAddress: Address, shipping_address: Address }', 'Address { city: string }'],
    ],
    [
      'prefixes generic, taken and reserved names',
      '{"n":1,"items":[{"user":{"a":1}}],"user":{"b":1},"query":{"c":1}}',
      [
        'Root { n: int32, items: [RootItem], user: User, query: RootQuery }',
        'RootItem { user: RootItemUser }',
        'User { b: int32 }',
        'RootQuery { c: int32 }',
        'RootItemUser { a: int32 }',
      ],
    ],
    [
      'makes a tree recursive',
      '{"name":"a","children":[{"name":"b","children":[{"name":"c"}]}]}',
      ['Root { name: string, children?: [Root] }'],
    ],
    [
      'keeps a look-alike apart',
      '{"name":"a","company":{"name":"b"}}',
      ['Root { name: string, company: Company }', 'Company { name: string }'],
    ],
    [
      'makes a map of ids and dates',
      '{"n":1,"users":{"17":{"a":1},"23":{"b":1}},"visits":{"2024-01-15":3}}',
      ['Root { n: int32, users: {User}, visits: {int32} }', 'User { a?: int32, b?: int32 }'],
    ],
    [
      'makes a map of addresses and tokens',
      '{"n":1,"seen":{"shop@example.com":1},"posts":{"-Kx3a9Qz7LmP0aBcDeF":1},"size":{"line1":1,"line2":1,"line3":1}}',
      [
        'Root { n: int32, seen: {int32}, posts: {int32}, size: Size }',
        'Size { line1: int32, line2: int32, line3: int32 }',
      ],
    ],
    [
      'makes a map of many objects with the same keys',
      JSON.stringify({
        n: 1,
        pairs: Object.fromEntries([...'abcdefghijklmnopqrst'].map((key) => [key, { low: 1, high: 2 }])),
      }),
      ['Root { n: int32, pairs: {Pair} }', 'Pair { low: int32, high: int32 }'],
    ],
    [
      'takes no map of scalars for a table',
      '{"shop":{"n":1},"visits":{"2024-01-15":3}}',
      ['Root { shop: Shop, visits: {int32} }', 'Shop { n: int32 }'],
    ],
    [
      'shares a shape under its name without a number',
      '{"n":1,"address1":{"city":"a"},"address2":{"city":"b"}}',
      ['Root { n: int32, address1: Address, address2: Address }', 'Address { city: string }'],
    ],
    [
      'does not say a name twice',
      '{"n":1,"links":[{"link":{"url":"a"}}]}',
      ['Root { n: int32, links: [Link] }', 'Link { link: InnerLink }', 'InnerLink { url: string }'],
    ],
    [
      'makes a linked list recursive',
      '{"value":1,"next":{"value":2,"next":null}}',
      ['Root { value: int32, next: Root|null }'],
    ],
  ];
  for (const [name, json, expected] of cases) it(name, () => expect(outline(json)).to.deep.equal(expected));

  it('keeps a named root a record', () => {
    expect(outline('[{"1":true}]', { root: 'Flags' })).to.deep.equal(['Flags { 1: boolean }']);
  });

  it('keeps the root a record where a tree meets a map', () => {
    const json = '{"n":1,"left":{"n":1,"right":{"7":1}},"next":{"n":1,"next":null,"right":{"n":1,"right":null}}}';
    expect(outline(json)[0]).to.match(/^Root { n: int32, left/);
  });

  it('does not count null as a repeat of an enum value', () => {
    expect(outline('[{"a":"x"},{"a":"y"},{"a":null}]', { enums: true })).to.deep.equal(['Root { a: string|null }']);
  });

  it('finds enums on request', () => {
    expect(outline('[{"size":"S"},{"size":"M"},{"size":"S"}]', { enums: true })[1]).to.equal('Size { S, M }');
  });
});
