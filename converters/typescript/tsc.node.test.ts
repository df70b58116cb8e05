import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { convert } from 'chainbook';
import fc from 'fast-check';
import { convertOrThrow } from '#testing/conversions';
import { assertProperty, jsonText, trickyText } from '#testing/properties';
import { jsonSchemaText } from '../jsonschema/testing/schemas.ts';
import { compilerFaults, withSample } from './testing/compile.ts';

const keys = fc.oneof(
  trickyText,
  fc.constantFrom('constructor', 'toString', 'record', 'object', 'class', 'new', 'length'),
);

describe('TypeScript, judged by tsc in strict mode', () => {
  it('fits any sample that it was inferred from', async () => {
    const modules: string[] = [];
    const add = async (sample: string, enums = false) => {
      modules.push(withSample(await convertOrThrow(sample, 'json-to-typescript', { enums }), sample));
    };
    await add('[{"constructor": "a", "valueOf": 1}, {}]');
    await assertProperty(fc.tuple(jsonText({ keys }), fc.boolean()), ([sample, enums]) => add(sample, enums), 400);
    assert.deepEqual(compilerFaults(modules), []);
  });

  it('fits the example of any JSON Schema', async () => {
    const modules: string[] = [];
    await assertProperty(jsonSchemaText, async (schema) => {
      const types = await convertOrThrow(schema, 'jsonschema-to-typescript');
      const { output, diagnostics } = await convert(schema, ['jsonschema-to-json']);
      modules.push(diagnostics.length > 0 ? types : withSample(types, output));
    });
    assert.deepEqual(compilerFaults(modules), []);
  });

  it('refuses data of another shape', async () => {
    const types = await convertOrThrow('{"price": 1}', 'json-to-typescript');
    assert.match(compilerFaults([withSample(types, '{"price": "1"}')])[0], /not assignable to type 'number'/);
  });
});
