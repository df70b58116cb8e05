import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromJson } from '@bufbuild/protobuf';
import fc from 'fast-check';
import { buildSchema, validateSchema } from 'graphql';
import { convertOrThrow } from '#testing/conversions';
import { graphqlSample } from '../../graphql/sample.ts';
import { hardJson, rootObjects } from '../../graphql/testing/samples.ts';
import { validSdl } from '../../graphql/testing/schemas.ts';
import { compileAll } from '../testing/buf-compile.ts';

const seeded = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 7, numRuns });

/** Each input in a package of its own, so that buf can take them all at once. */
const convertAll = (inputs, chain, optionsAt = () => ({})) =>
  Promise.all(inputs.map((input, at) => convertOrThrow(input, chain, { package: `p${at}.v1`, ...optionsAt(at) })));

const numbersOf = ({ messages, enums }) =>
  new Map(
    [...messages, ...enums].flatMap((type) =>
      (type.fields ?? type.values).map((member) => [
        `${type.kind} ${type.name} ${member.jsonName ?? member.name}`,
        member.number,
      ]),
    ),
  );

describe('proto as buf sees it', () => {
  it('compiles for any JSON, and parses the sample', async () => {
    const samples = seeded(hardJson, 300);
    const optionsAt = (at) => ({ root: 'Sample', enums: at % 4 > 0, optionals: at % 3 ? 'optional' : 'wrappers' });
    compileAll(await convertAll(samples, 'json-to-proto', optionsAt)).forEach((file, at) => {
      const message = file.messages.find(({ name }) => name === 'Sample');
      for (const object of rootObjects(samples[at])) assert.doesNotThrow(() => fromJson(message, object), samples[at]);
    });
  });

  it('passes buf lint for any JSON, directly and by way of GraphQL', async () => {
    const samples = seeded(hardJson, 100);
    compileAll(await convertAll(samples, 'json-to-proto'), { lint: true });
    compileAll(await convertAll(samples, 'json-to-graphql graphql-to-proto'), { lint: true });
  });

  it('compiles for any valid SDL', async () => {
    const schemas = seeded(validSdl, 150);
    for (const sdl of schemas) assert.deepEqual(validateSchema(buildSchema(sdl)), []);
    compileAll(await convertAll(schemas, 'graphql-to-proto'));
  });

  it('passes buf lint for the sample', async () => {
    compileAll(await convertAll([graphqlSample], 'graphql-to-proto'), { lint: true });
  });

  it('keeps its numbers under any previous version, and is then stable', async () => {
    const schemas = seeded(validSdl, 100);
    const earlier = await convertAll([...schemas.slice(1), schemas[0]], 'graphql-to-proto');
    const later = await convertAll(schemas, 'graphql-to-proto', (at) => ({ previous: earlier[at] }));
    const [before, after] = [earlier, later].map((texts) => compileAll(texts).map(numbersOf));
    after.forEach((numbers, at) => {
      for (const [member, number] of numbers) assert.equal(number, before[at].get(member) ?? number, member);
    });
    assert.deepEqual(await convertAll(schemas, 'graphql-to-proto', (at) => ({ previous: later[at] })), later);
  });

  it('compiles in a package that hides google', async () => {
    compileAll([await convertOrThrow('{"at":"2024-01-15T10:30:00Z"}', 'json-to-proto', { package: 'shop.google' })]);
  });
});
