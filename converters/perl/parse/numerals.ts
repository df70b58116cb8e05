import { parseDecimal, type Value } from 'chainbook/plugin';
import { radixInteger, readPlainNumber } from '../../common/numbers.ts';
import type { PerlTokens } from './tokens.ts';

const VERSION = /v\d+(?:\.\d[\d_]*)+|\d+(?:\.\d[\d_]*){2,}/y;
const RADIX = /0(?:x[\da-f_]+|b[01_]+|o?[\d_]+)/iy;
const DECIMAL = /[\d_]*(?:\.(?!\.)[\d_]*)?(?:e[+-]?\d[\d_]*)?/iy;

/** A number in any of Perl's spellings: https://perldoc.perl.org/perldata#Scalar-value-constructors */
export function readNumber(tokens: PerlTokens): Value {
  return readPlainNumber(tokens) ?? readVersion(tokens) ?? readRadix(tokens) ?? readSpacedDecimal(tokens);
}

/** Perl makes a character of each part of `v1.2.3` or `127.0.0.1`, which nobody wants to see. */
export function readVersion(tokens: PerlTokens): string | undefined {
  const start = tokens.pos;
  const version = tokens.match(VERSION);
  if (version) tokens.context.warning('version numbers without quotes were kept as text', tokens.span(start));
  return version;
}

function readRadix(tokens: PerlTokens): Value | undefined {
  const start = tokens.pos;
  const digits = tokens.match(RADIX)?.replaceAll('_', '').toLowerCase();
  if (digits === undefined) return undefined;
  if (/^0[xb]/.test(digits)) return radixInteger(`${digits.slice(0, 2)}0${digits.slice(2)}`, tokens.span(start));
  if (/[89]/.test(digits)) {
    tokens.fail('a number that starts with 0 is octal, and has no 8 or 9; put it in quotes', start, tokens.pos);
  }
  tokens.context.info('numbers that start with 0 are octal, and were written in decimal', tokens.span(start));
  return radixInteger(`0o${digits.replace('o', '')}`, tokens.span(start));
}

function readSpacedDecimal(tokens: PerlTokens): Value {
  return parseDecimal(tokens.match(DECIMAL)?.replaceAll('_', '') ?? '') ?? tokens.expected('a number');
}
