import fc from 'fast-check';

const NAMES = ['Shop', 'Shelf', 'Product'];

const count = fc.nat(4);
const bound = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.constantFrom(0.25, -0.5, 1e6));
const constant = fc.constantFrom('tea', 'pot', '', 1, 2.5, true, null, [], { sku: 'tea' });
const key = fc.constantFrom('id', 'name', 'price', 'kind', 'content-type');

function some(model: Record<string, fc.Arbitrary<unknown>>, ...requiredKeys: string[]): fc.Arbitrary<object> {
  return fc.record(model, { requiredKeys });
}

const { schema } = fc.letrec<{ schema: object; leaf: object; object: object; array: object; joined: object }>((tie) => {
  const list = fc.array(tie('schema'), { minLength: 1, maxLength: 3 });
  return {
    schema: fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('object'), tie('array'), tie('joined')),
    leaf: fc.oneof(
      some(
        {
          type: fc.constantFrom('string', ['string', 'null']),
          minLength: fc.nat(30),
          maxLength: fc.nat(40),
          default: constant,
        },
        'type',
      ),
      some(
        { type: fc.constant('string'), format: fc.constantFrom('date', 'email', 'uri', 'uuid'), default: constant },
        'type',
      ),
      some(
        { type: fc.constant('string'), pattern: fc.constantFrom('^[A-Z]+-\\d{2}$', 'x|y'), minLength: fc.nat(9) },
        'type',
      ),
      some(
        {
          type: fc.constantFrom('integer', 'number'),
          minimum: bound,
          exclusiveMaximum: bound,
          multipleOf: fc.constantFrom(3, 0.01),
        },
        'type',
      ),
      some({ type: fc.constantFrom('boolean', 'null', ['integer', 'string']) }, 'type'),
      some({ enum: fc.uniqueArray(constant, { minLength: 1, maxLength: 3 }) }, 'enum'),
      some({ $ref: fc.constantFrom(...NAMES.map((name) => `#/$defs/${name}`)) }, '$ref'),
    ),
    object: some(
      {
        type: fc.constant('object'),
        properties: fc.dictionary(key, tie('schema'), { maxKeys: 3 }),
        required: fc.uniqueArray(key, { maxLength: 2 }),
        additionalProperties: fc.oneof(fc.boolean(), tie('leaf')),
        minProperties: fc.nat(2),
      },
      'type',
    ),
    array: some(
      {
        type: fc.constant('array'),
        prefixItems: list,
        items: tie('schema'),
        minItems: count,
        uniqueItems: fc.boolean(),
      },
      'type',
    ),
    joined: fc
      .tuple(fc.constantFrom('allOf', 'anyOf', 'oneOf'), list)
      .map(([keyword, parts]) => ({ [keyword]: parts })),
  };
});

/** Schemas that use the common keywords in any mix. No value fits some of them. */
export const jsonSchemaText: fc.Arbitrary<string> = fc
  .tuple(
    schema,
    fc.array(fc.dictionary(key, schema, { maxKeys: 2 }), { minLength: NAMES.length, maxLength: NAMES.length }),
  )
  .map(([root, properties]) => {
    const definitions = NAMES.map((name, index) => [name, { type: 'object', properties: properties[index] }]);
    return JSON.stringify({ ...root, $defs: Object.fromEntries(definitions) });
  });

/** A schema's text, for a table of tests. */
export function schemaText(keywords: object): string {
  return JSON.stringify(keywords, null, 1);
}
