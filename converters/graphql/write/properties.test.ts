import { assert } from 'chai';
import { convert } from 'chainbook';
import fc from 'fast-check';
import {
  buildSchema,
  getNullableType,
  isEnumType,
  isListType,
  isNonNullType,
  isObjectType,
  validateSchema,
} from 'graphql';
import { assertProperty } from '#testing/properties';
import { hardJson, rootObjects } from '../testing/samples.ts';

const FITS = {
  Int: (value) => value === (value | 0),
  Float: (value) => typeof value === 'number',
  String: (value) => typeof value === 'string',
  Boolean: (value) => typeof value === 'boolean',
  ID: (value) => typeof value === 'string' || Number.isInteger(value),
  BigInt: Number.isInteger,
  Date: (value) => /^\d{4}-\d\d-\d\d$/.test(value),
  DateTime: (value) => /^\d{4}-\d\d-\d\dT/.test(value),
  JSON: () => true,
};

/** A renamed field's description has its key. */
const keyOf = ({ name, description }) =>
  description?.startsWith('The key') ? JSON.parse(description.slice(8, -1)) : name;

function assertFits(value, type) {
  if (value === null || value === undefined) return assert.isFalse(isNonNullType(type), `null for ${type}`);
  const inner = getNullableType(type);
  if (isListType(inner)) return value.forEach((item) => assertFits(item, inner.ofType));
  if (isEnumType(inner)) return assert.isTrue(/\W|^true$/.test(value) || inner.getValue(value) !== undefined);
  if (!isObjectType(inner)) return assert.isTrue(FITS[inner.name](value), `${JSON.stringify(value)} for ${inner}`);
  const fields = new Map(Object.values(inner.getFields()).map((field) => [keyOf(field), field]));
  assert.includeMembers([...fields.keys()], Object.keys(value));
  for (const [key, field] of fields) assertFits(Object.hasOwn(value, key) ? value[key] : null, field.type);
}

async function validSchema(json, options) {
  const { ok, output, diagnostics } = await convert(json, [{ converter: 'json-to-graphql', options }]);
  assert.isTrue(ok, JSON.stringify(diagnostics));
  const schema = buildSchema(output);
  const errors = validateSchema(schema).filter(({ message }) => options.queries || !message.startsWith('Query root'));
  assert.deepEqual(errors.map(String), []);
  return schema;
}

const switches = Object.fromEntries(
  ['enums', 'ids', 'dates', 'inputs', 'queries', 'connections', 'mutations'].map((name) => [name, fc.boolean()]),
);

describe('GraphQL from any JSON', () => {
  it('is valid under any options', () => {
    const options = fc.record({
      ...switches,
      root: fc.constantFrom('', '', 'Sample', 'Query', 'my root', '名'),
      nullability: fc.constantFrom('inferred', 'nullable', 'required'),
      fieldNames: fc.constantFrom('keep', 'camelCase'),
    });
    return assertProperty(fc.tuple(hardJson, options), async (given) => void (await validSchema(...given)), 400);
  });

  it('fits its sample', () => {
    const options = fc.record({ ...switches, nullability: fc.constantFrom('inferred', 'nullable') });
    const check = async ([json, chosen]) => {
      const schema = await validSchema(json, { ...chosen, root: 'Sample' });
      for (const object of rootObjects(json)) assertFits(object, schema.getType('Sample'));
    };
    return assertProperty(fc.tuple(hardJson, options), check, 400);
  });
});
