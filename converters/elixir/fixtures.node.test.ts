import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { checkConversion } from '#testing/conversions';

const fixture = (name: string): Uint8Array => readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url));

const numbers = '[0, -7, 9007199254740993, 4.0, 1.0e-7, 1.0e23, -0.0]';

/** The `data` of fixtures/terms.exs. */
const data = `{
  "texts": ${JSON.stringify(['', 'say "hi"', 'a\\b', '#{x}', 'two\nlines\r\t\x1b\x07\b\v\f\x7f', 'é東京😀', '\uFEFF', '\u00A0'])},
  "atoms": ["ok", "two words", "+", "<<>>", "%{}", "...", "a@b", "é", "Shop.Line", "Elixir", null, true],
  "numbers": ${numbers},
  "binaries": ["AQID", "/w=="],
  "charlists": ["tea", "it's"],
  "tuples": [[], [1], ["a", [2, 3]], ["ok", {"a": 1}, 2]],
  "keys": {"1": "integer", "2.5": "float", "atom": "atom", "text": "text"},
  "odd_keywords": {"two words": 1, "+": 2, "Upper": 3, "ok?": 4, "do": 5, "end": 6, "nil": 7, "when": 8},
  "ranges": [[1, 2, 3], [6, 3, 0], []],
  "set": [1, 2],
  "dates": ["2025-03-14", "09:26:53.120", "2025-03-14T09:26:53", "2025-03-14T09:26:53.000001Z"],
  "line": {"sku": "TEA-250", "quantity": 1}
}`;

describe('what inspect printed', () => {
  for (const [name, json] of Object.entries({ line: data, pretty: data, hex: numbers })) {
    it(name, () => checkConversion('elixir-to-json', { input: fixture(name), json }));
  }

  it('cut', () =>
    checkConversion('elixir-to-json', {
      input: fixture('cut'),
      json: '{"texts": ["", "sa"], "atoms": ["ok"], "numbers": []}',
      warnings: [/^1:22 "..." stands for data/],
    }));

  it('opaque', () =>
    checkConversion('elixir-to-json', {
      input: fixture('opaque'),
      json: `{"pid": null, "reference": null, "function": null, "capture": null, "stream": null,
        "card": {"brand": "visa"}, "zoned": "2025-03-14T09:26:53+01:00", "bits": "AYA="}`,
      warnings: [/#PID/, /#Reference/, /#Function/, /a function/, /#Stream/, /hidden/, /Europe\/Oslo/, /bitstring/],
    }));
});
