import {
  bytesToBase64,
  Char,
  floatValue,
  isNumber,
  Numeral,
  parseDecimal,
  silentContext,
  textToBytes,
  type Value,
} from 'chainbook/plugin';
import { unlessFaulty } from '../../common/attempt.ts';
import { bytesToText, hexToBytes } from '../../common/bytes.ts';
import { isoIfTimestamp, toIsoDate } from '../../common/dates.ts';
import { JsonReader } from '../../json/read.ts';
import type { Session } from '../session.ts';
import { parseArrayLiteral } from './arrays.ts';
import { byteaToBytes, bytesToInteger, hasStrayBytes } from './binary.ts';
import { parseByFormat } from './date-formats.ts';
import { sqlServerDate } from './stored-dates.ts';
import { type ColumnType, UNDECLARED } from './types.ts';

/** What an expression comes to, before its column's type has had a say. */
export type Cell = Literal | null | Cast | Settled | Cell[];

type Literal = boolean | string | number | Numeral | Uint8Array;

/** A text that a cast or function has already given a type, so that it is not taken for anything else. */
export class Cast {
  constructor(readonly text: string) {}
}

/** A value that no column type changes: parsed JSON, or the source text of an expression. */
export class Settled {
  constructor(readonly value: Value) {}
}

const TRUE = /^(?:1|t|true|y|yes|on)$/i;
const FALSE = /^(?:0|f|false|n|no|off)$/i;
const SHORT_INTEGER = /^\d{1,15}$/;
const NOT_FINITE = /^(?:NaN|[+-]?Inf(?:inity)?)$/i;
const MONEY = /^(-?)[$£€¥]?(-?\d{1,3}(?:,\d{3})*(?:\.\d\d)?|-?\d+(?:\.\d+)?)$/;
const MIDNIGHT = /T00:00:00(?:\.0+)?$/;

/** The value that a cell has in a column of this type. What does not fit the type stays as it is, with a warning. */
export function toValue(cell: Cell, type: ColumnType, session: Session): Value {
  if (cell === null) return null;
  if (typeof cell === 'object') {
    if (cell instanceof Settled) return cell.value;
    if (cell instanceof Cast)
      return type.scalar === 'unknown' && !type.item ? cell.text : toValue(cell.text, type, session);
    if (Array.isArray(cell)) return cell.map((item) => toValue(item, itemType(type, item), session));
  }
  const value = type.item ? toArray(cell, type, session) : toScalar(cell, type, session);
  if (value !== undefined) return value;
  const kept = cell instanceof Uint8Array ? bytesToBase64(cell) : cell;
  // Oracle stores an empty string as NULL.
  if (kept === '' && session.dialect === 'oracle') return null;
  session.warnOfValue(String(kept), `is not ${describeType(type)}, and was kept as it is`);
  return kept;
}

/** PostgreSQL does not hold an array to its declared number of dimensions. */
function itemType(type: ColumnType, item: Cell): ColumnType {
  if (!type.item) return UNDECLARED;
  if (Array.isArray(item)) return type;
  return type.item.item ? itemType(type.item, item) : type.item;
}

function describeType({ scalar, item }: ColumnType): string {
  if (item) return 'an array';
  if (scalar === 'any') return 'JSON';
  if (scalar === 'bytes') return 'binary data';
  if (scalar === 'boolean') return 'a boolean';
  return /date|time/.test(scalar) ? 'a date that can be read in just one way' : 'a number';
}

function toArray(literal: Literal, type: ColumnType, session: Session): Value | undefined {
  const items = typeof literal === 'string' ? parseArrayLiteral(literal) : undefined;
  return items && toValue(items, type, session);
}

function toScalar(literal: Literal, type: ColumnType, session: Session): Value | undefined {
  switch (type.scalar) {
    case 'string':
    case 'uuid':
    case 'time':
      return typeof literal === 'string' ? literal : toText(literal, session);
    case 'unknown':
      return asWritten(literal, session);
    case 'boolean':
      return toBoolean(literal);
    case 'date':
    case 'datetime':
    case 'timestamp':
      return toDate(literal, type, session);
    case 'bytes':
      return toBase64(literal, session);
    case 'any':
      return toJson(literal, session);
    default:
      return typeof literal === 'number' ? literal : toNumber(literal, type, session);
  }
}

function asWritten(literal: Literal, session: Session): Value {
  if (typeof literal === 'string') {
    return session.hasStrayBytes && hasStrayBytes(literal)
      ? bytesToBase64(textToBytes(literal))
      : isoIfTimestamp(literal);
  }
  if (literal instanceof Numeral) return exactNumber(literal, session);
  return literal instanceof Uint8Array ? bytesToBase64(literal) : literal;
}

function toText(literal: Exclude<Literal, string>, session: Session): Value {
  if (!(literal instanceof Uint8Array)) return isNumber(literal) ? String(literal) : literal;
  // phpMyAdmin writes text of a binary collation in hex. In SQLite a blob stays one, whatever its column.
  return (session.dialect === 'sqlite' ? undefined : bytesToText(literal)) ?? bytesToBase64(literal);
}

function toBoolean(literal: Literal): boolean | undefined {
  // mysqldump writes a bit as a raw byte.
  if (literal === '\0' || literal === '\x01') return literal === '\x01';
  const text = String(literal instanceof Uint8Array ? bytesToInteger(literal) : literal).trim();
  return TRUE.test(text) ? true : FALSE.test(text) ? false : undefined;
}

function toNumber(literal: Literal, type: ColumnType, session: Session): Value | undefined {
  if (literal instanceof Numeral) return exactNumber(literal, session);
  if (literal instanceof Uint8Array) return bytesToInteger(literal);
  if (typeof literal !== 'string') return Number(literal);
  if (type.isBits) return bytesToInteger(textToBytes(literal));
  if (SHORT_INTEGER.test(literal)) return Number(literal);
  const text = literal.trim();
  const number = parseDecimal(text);
  if (number !== undefined) return number;
  if (NOT_FINITE.test(text)) return notFinite(text, session);
  const money = type.isMoney ? MONEY.exec(text) : null;
  return money ? parseDecimal(money[1] + money[2].replaceAll(',', '')) : undefined;
}

export function notFinite(text: string, session: Session): null {
  session.warnOfValue(text, 'is not a JSON number, and became null');
  return null;
}

/** sqlite3 dumps a double with up to 20 digits, so 10.25 is 10.249999999999999999, and infinity as 1e999. */
function exactNumber(numeral: Numeral, session: Session): Numeral | null {
  if (session.dialect !== 'sqlite' || numeral.isInteger) return numeral;
  const double = Number(numeral.text);
  if (!Number.isFinite(double)) return notFinite(numeral.text, session);
  const digits = numeral.text.replace(/e.*|\D/gi, '').replace(/^0+/, '').length;
  if (digits < 17 || digits > 21 || double === 0) return numeral;
  const shortest = floatValue(double);
  if (shortest.text !== numeral.text) {
    session.note(
      'SQLite holds fractions as doubles, so long ones got the shortest digits of the same double',
      session.valueStart,
    );
  }
  return shortest;
}

function toDate(literal: Literal, { scalar }: ColumnType, session: Session): string | undefined {
  if (literal instanceof Uint8Array) return sqlServerDate(literal, scalar !== 'date');
  const { dateFormat, dateOrder, dialect } = session;
  // A number in SQLite counts seconds or days from a start that the script does not give.
  if (typeof literal !== 'string' && dialect !== 'mysql') return undefined;
  const text = String(literal).trim();
  const iso = (dateFormat && parseByFormat(text, dateFormat, session)) || toIsoDate(text, dateOrder);
  if (!iso) return undefined;
  if (scalar !== 'date') return iso.length === 10 ? `${iso}T00:00:00` : iso;
  // Oracle's dates have a time of day.
  return dialect === 'oracle' ? iso : iso.replace(MIDNIGHT, '');
}

function toBase64(literal: Literal, session: Session): string | undefined {
  if (literal instanceof Uint8Array) return bytesToBase64(literal);
  if (typeof literal !== 'string') return undefined;
  const isBytea = session.dialect === 'postgres' || (session.dialect === 'standard' && literal.startsWith('\\x'));
  // Oracle reads a string as the hex digits of a RAW.
  const bytes = (isBytea ? byteaToBytes : session.dialect === 'oracle' ? hexToBytes : textToBytes)(literal);
  return bytes && bytesToBase64(bytes);
}

function toJson(literal: Literal, session: Session): Value | undefined {
  const text = literal instanceof Uint8Array ? bytesToText(literal) : literal;
  if (typeof text !== 'string') return text;
  let isStandard = true;
  const reader = new JsonReader(text, {
    ...silentContext,
    info: () => (isStandard = false),
    warning: (message) => session.warn(`in ${session.column}, ${message}`, session.valueStart),
  });
  return unlessFaulty(() => {
    const value = reader.readValue();
    return reader.next() === Char.End && isStandard ? value : undefined;
  });
}
