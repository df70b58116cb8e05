import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { convertOrThrow } from '#testing/conversions';
import { assertProperty, jsonText, trickyText } from '#testing/properties';
import { jsonSample } from '../json/sample.ts';
import { sqlSample } from '../sql/sample.ts';
import { ajvFaults } from './testing/ajv.ts';

const nearFormats = fc.constantFrom(
  ...['2024-02-29', '2023-02-29', '2024-01-15T10:30', '2024-01-15T10:30:00', '2024-01-15T10:30:00Z'],
  ...['2024-01-15T10:30:60Z', '2024-01-15T10:30:00+01', '123E4567-E89B-12D3-A456-426614174000', 'tea', 'pot'],
);

describe('JSON Schema, judged by Ajv in strict mode', () => {
  it('fits any sample that it was inferred from', () => {
    const samples = fc.oneof(
      jsonText({ strings: fc.oneof(trickyText, nearFormats) }),
      fc.array(nearFormats, { maxLength: 3 }).map((texts) => JSON.stringify(texts)),
    );
    return assertProperty(fc.tuple(samples, fc.boolean()), async ([sample, enums]) => {
      assert.equal(ajvFaults(await convertOrThrow(sample, 'json-to-jsonschema', { enums }), sample), '');
    });
  });

  it('refuses data of another shape', async () => {
    const schema = await convertOrThrow(jsonSample, 'json-to-jsonschema');
    assert.match(ajvFaults(schema, jsonSample.replace('"quantity": 2', '"quantity": "2"')), /must be integer/);
  });

  it('fits the rows of the SQL that it was written for', async () => {
    const rows = await convertOrThrow(sqlSample, 'sql-to-json');
    assert.equal(ajvFaults(await convertOrThrow(sqlSample, 'sql-to-jsonschema'), rows), '');
  });

  it('takes at most one field of a oneof', async () => {
    const proto = 'syntax = "proto3"; message By { oneof key { int64 id = 1; string sku = 2; } }';
    const schema = await convertOrThrow(proto, 'proto-to-jsonschema');
    const verdicts = ['{}', '{"id":"1"}', '{"id":1}', '{"id":"x"}', '{"id":1,"sku":"A"}'].map(
      (data) => !ajvFaults(schema, data),
    );
    assert.deepEqual(verdicts, [true, true, true, false, false]);
  });

  it('takes exactly one field of a @oneOf input', async () => {
    const schema = await convertOrThrow('input By @oneOf { id: ID, sku: String }', 'graphql-to-jsonschema');
    const verdicts = ['{"id":"1"}', '{}', '{"id":null}', '{"id":"1","sku":"A"}'].map(
      (data) => !ajvFaults(schema, data),
    );
    assert.deepEqual(verdicts, [true, false, false, false]);
  });
});
