import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { checkConversion } from '#testing/conversions';

const FIXTURES = new URL('fixtures/', import.meta.url);
const read = (name: string): string => readFileSync(new URL(name, FIXTURES), 'utf8');

describe('what Data::Dumper and Data::Dump printed', () => {
  for (const name of readdirSync(FIXTURES).filter((file) => file.endsWith('.dump'))) {
    it(`reads ${name}`, () =>
      checkConversion('perl-to-json', { input: read(name), options: { unwrap: true }, json: read('shop.json') }));
  }
});
