import { assert } from 'chai';
import { convert, type Diagnostic, type Step } from 'chainbook';

declare const it: (name: string, test: () => Promise<void>) => void;

/** One row of a test table. Patterns are matched, in order, against diagnostics written as `line:column message`. */
export interface Conversion {
  name: string;
  input: string | Uint8Array;
  /** For the chain's last step. */
  options?: Step['options'];
  /** The whole output, to the character. */
  output?: string;
  /** The whole output, white space between tokens aside. Digits and key order count. */
  json?: string;
  /** Fragments of the output, with each run of white space as one space. */
  has?: string[];
  lacks?: string[];
  /** All of the errors, and all of the warnings. Left out, there must be none. */
  errors?: RegExp[];
  warnings?: RegExp[];
  /** All of the notes. Left out, they are not checked. */
  infos?: RegExp[];
}

/** Declares a test for each row. `chain` is converter ids with spaces between. */
export function testConversions(chain: string, conversions: Conversion[]): void {
  for (const conversion of conversions) it(conversion.name, () => checkConversion(chain, conversion));
}

export async function checkConversion(chain: string, expected: Omit<Conversion, 'name'>): Promise<void> {
  const { output, diagnostics } = await convert(expected.input, toSteps(chain, expected.options));
  checkDiagnostics(diagnostics, 'error', expected.errors ?? []);
  checkDiagnostics(diagnostics, 'warning', expected.warnings ?? []);
  if (expected.infos) checkDiagnostics(diagnostics, 'info', expected.infos);
  if (expected.output !== undefined) assert.equal(output, expected.output);
  if (expected.json !== undefined) assert.equal(minified(output), minified(expected.json));
  const squeeze = (text: string): string => text.replace(/\s+/g, ' ');
  for (const fragment of expected.has ?? []) assert.include(squeeze(output), squeeze(fragment));
  for (const fragment of expected.lacks ?? []) assert.notInclude(squeeze(output), squeeze(fragment));
}

/** The output of a chain that has to succeed. `options` are for its last step. */
export async function convertOrThrow(
  input: string | Uint8Array,
  chain: string,
  options?: Step['options'],
): Promise<string> {
  const { output, diagnostics } = await convert(input, toSteps(chain, options));
  checkDiagnostics(diagnostics, 'error', []);
  return output;
}

/** JSON without the white space between its tokens, to compare without losing digits or key order. */
export function minified(json: string): string {
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1');
}

function toSteps(chain: string, options: Step['options']): Step[] {
  return chain
    .split(' ')
    .map((converter, index, ids) => ({ converter, options: index === ids.length - 1 ? options : {} }));
}

function checkDiagnostics(diagnostics: Diagnostic[], severity: Diagnostic['severity'], patterns: RegExp[]): void {
  const said = diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map(({ line, column, message }) => `${line}:${column} ${message}`);
  assert.equal(said.length, patterns.length, `${severity} diagnostics ${JSON.stringify(said)}`);
  patterns.forEach((pattern, index) => assert.match(said[index], pattern));
}
