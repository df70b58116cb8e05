import { formatMoment, monthNumber } from '../../common/dates.ts';
import type { Session } from '../session.ts';

type Part = 'year' | 'shortYear' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'fraction' | 'meridiem' | 'zone';

/** Each element of a format, with the text that it takes. Longer elements come before those they start with. */
const ELEMENTS: [element: RegExp, text: RegExp, part?: Part][] = [
  [/S?YYYY|RRRR/y, /\d{1,4}/y, 'year'],
  [/YY|RR/y, /\d{4}(?!\d)|\d\d?/y, 'shortYear'],
  [/MONTH|MON|MM/y, /\d\d?|[a-z]{3,9}/iy, 'month'],
  [/DAY|DY/y, /[a-z]+/iy],
  [/DD/y, /\d\d?/y, 'day'],
  [/HH(?:24|12)?/y, /\d\d?/y, 'hour'],
  [/MI/y, /\d\d?/y, 'minute'],
  [/SS/y, /\d\d?/y, 'second'],
  [/FF\d?|US|MS/y, /\d*/y, 'fraction'],
  [/[AP]\.?M\.?/y, /[ap]\.?m\.?/iy, 'meridiem'],
  [/TZH:?TZM|TZH|TZR|OF/y, /[+-]\d\d?(?::?\d\d)?|UTC|GMT|Z/iy, 'zone'],
  [/"T"|T/y, /T/iy],
  [/"Z"/y, /Z/iy, 'zone'],
];
const FORMAT_FILLER = /(?:[^A-Z"]|FM|FX|X)*/y;
const TEXT_FILLER = /[^\p{L}\d]*/uy;
const SPACES = /\s*/y;

const MYSQL_ELEMENTS = new Map(
  Object.entries({
    ...{ Y: 'YYYY', y: 'RR', m: 'MM', c: 'MM', b: 'MON', M: 'MON', d: 'DD', e: 'DD', H: 'HH', k: 'HH', h: 'HH' },
    ...{ I: 'HH', l: 'HH', i: 'MI', s: 'SS', S: 'SS', f: 'FF', p: 'AM', T: 'HH:MI:SS', r: 'HH:MI:SS AM' },
  }),
);

/** The format of MySQL's STR_TO_DATE as one of TO_DATE. */
export function fromMysqlFormat(format: string): string {
  return format.replace(/%(.)/g, (_, letter: string) => `${MYSQL_ELEMENTS.get(letter) ?? 'Q'} `);
}

/** What Oracle's and PostgreSQL's TO_DATE and TO_TIMESTAMP make of a text, in ISO 8601. */
export function parseByFormat(text: string, format: string, session: Session): string | undefined {
  const parts = matchFormat(text.trim(), format.toUpperCase());
  const yearText = parts?.year ?? parts?.shortYear;
  if (!parts?.month || !yearText) return undefined;
  const { month, day = 1, hour, minute = 0, second = 0, fraction, meridiem, zone } = parts;
  const isShort = yearText.length <= 2;
  // Oracle's YY is in this century, and its RR within fifty years of 2000. PostgreSQL turns at 70.
  const turn = session.dialect === 'postgres' || session.dialect === 'mysql' ? 70 : /RR/i.test(format) ? 50 : 100;
  const isWindowed = isShort && (parts.shortYear !== undefined || /RRRR/i.test(format));
  const year = +yearText + (isWindowed ? (+yearText < turn ? 2000 : 1900) : 0);
  const time = {
    hour: Number(hour),
    minute: +minute,
    second: +second,
    fraction: fraction && `.${fraction}`,
    meridiem,
    zone,
  };
  const iso = formatMoment({ year, month: +month || monthNumber(month), day: +day, time: hour ? time : undefined });
  if (iso && isWindowed)
    session.warnOfValue(text, `has no century, so it was put in the years ${1900 + turn} to ${1999 + turn}`);
  return iso;
}

/** As in those databases, any punctuation stands for any other, and the text may end before the format does. */
function matchFormat(text: string, format: string): Partial<Record<Part, string>> | undefined {
  const parts: Partial<Record<Part, string>> = {};
  let [textAt, formatAt] = [0, 0];
  while (textAt < text.length) {
    formatAt = endOfMatch(FORMAT_FILLER, format, formatAt);
    const found = ELEMENTS.find(([element]) => endOfMatch(element, format, formatAt) >= 0);
    if (!found) return undefined;
    const [element, pattern, part] = found;
    formatAt = endOfMatch(element, format, formatAt);
    const start = endOfMatch(part === 'zone' ? SPACES : TEXT_FILLER, text, textAt);
    textAt = endOfMatch(pattern, text, start);
    if (textAt < 0) return undefined;
    if (part) parts[part] = text.slice(start, textAt);
  }
  return parts;
}

function endOfMatch(sticky: RegExp, text: string, at: number): number {
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : -1;
}
