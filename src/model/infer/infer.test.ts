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
  ];
  for (const [name, json, expected] of cases) it(name, () => expect(outline(json)).to.deep.equal(expected));

  it('keeps a named root a record', () => {
    expect(outline('[{"1":true}]', { root: 'Flags' })).to.deep.equal(['Flags { 1: boolean }']);
  });

  it('finds enums on request', () => {
    expect(outline('[{"size":"S"},{"size":"M"},{"size":"S"}]', { enums: true })[1]).to.equal('Size { S, M }');
  });
});
