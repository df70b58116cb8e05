import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { checkConversion } from '#testing/conversions';

const fixture = (name: string): string => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

// fixtures/print.py made the printed forms and the JSON, with CPython and Pydantic.
describe('reading what Python printed', () => {
  for (const [input, expected] of [
    ['values.py', 'values.json'],
    ['values.repr.txt', 'values.json'],
    ['values.ascii.txt', 'values.json'],
    ['values.pprint.txt', 'values.json'],
    ['expressions.py', 'expressions.json'],
    ['models.py', 'models.json'],
    ['models.repr.txt', 'models.printed.json'],
    ['models.str.txt', 'models.printed.json'],
  ]) {
    it(`reads ${input}`, () => checkConversion('python-to-json', { input: fixture(input), json: fixture(expected) }));
  }
});
