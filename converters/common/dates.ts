const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)$|(?!\d))/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})(?!\d)/;
const DAY_AND_NAME = /^(\d\d?)[-/ ]?([a-z]{3,9})[-/, ]{0,2}(\d{4})(?!\d)/i;
const NAME_AND_DAY = /^([a-z]{3,9})[-. ]{1,2}(\d\d?)[-, ]{1,2}(\d{4})(?!\d)/i;
const TIME = /^(?:T| +)(\d\d?)[:.](\d\d)(?:[:.](\d\d)(\.\d+)?)? ?([AP]M)? ?(Z|UTC|GMT|[+-]\d\d?(?::?\d\d)?)?$/i;
const PLAIN_TIMESTAMP = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d/;

export interface Moment {
  year: number;
  month: number;
  day: number;
  time?: Time;
}

export interface Time {
  hour: number;
  minute: number;
  second: number;
  /** With its point. */
  fraction?: string;
  meridiem?: string;
  zone?: string;
}

/** The number of an English month name or its abbreviation, or 0. */
export function monthNumber(name: string): number {
  const lower = name.toLowerCase();
  return MONTHS.findIndex((month) => month.startsWith(lower)) + 1;
}

/** ISO 8601 for a date, with or without a time, in any spelling that can mean only one thing. */
export function toIsoDate(text: string, order?: 'mdy' | 'dmy'): string | undefined {
  const found = leadingDate(text, order);
  if (!found) return undefined;
  const [moment, length] = found;
  if (length === text.length) return formatMoment(moment);
  const time = TIME.exec(text.slice(length));
  if (!time) return undefined;
  const [, hour, minute, second = 0, fraction, meridiem, zone] = time;
  return formatMoment({ ...moment, time: { hour: +hour, minute: +minute, second: +second, fraction, meridiem, zone } });
}

/** Text of no declared type is taken for a timestamp only in SQL's own spelling. */
export function isoIfTimestamp(text: string): string {
  return text.length >= 19 && text[10] === ' ' && PLAIN_TIMESTAMP.test(text) ? (toIsoDate(text) ?? text) : text;
}

function leadingDate(text: string, order?: 'mdy' | 'dmy'): [Moment, length: number] | undefined {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return [{ year: +parts[1], month: +parts[3], day: +parts[4] }, parts[0].length];
  if ((parts = COMPACT.exec(text))) {
    const time = parts[4] ? { hour: +parts[4], minute: +parts[5], second: +parts[6] } : undefined;
    return [{ year: +parts[1], month: +parts[2], day: +parts[3], time }, parts[0].length];
  }
  if ((parts = DAY_AND_NAME.exec(text))) {
    return [{ year: +parts[3], month: monthNumber(parts[2]), day: +parts[1] }, parts[0].length];
  }
  if ((parts = NAME_AND_DAY.exec(text))) {
    return [{ year: +parts[3], month: monthNumber(parts[1]), day: +parts[2] }, parts[0].length];
  }
  if (!(parts = YEAR_LAST.exec(text))) return undefined;
  const [first, second] = [+parts[1], +parts[3]];
  if (!order && first !== second && first <= 12 && second <= 12) return undefined;
  const [month, day] = (order ? order === 'dmy' : first > 12) ? [second, first] : [first, second];
  return [{ year: +parts[4], month, day }, parts[0].length];
}

/** Undefined if there is no such day or time. */
export function formatMoment({ year, month, day, time }: Moment): string | undefined {
  if (!(year >= 1 && year <= 9999 && dayExists(year, month, day))) return undefined;
  const date = `${String(year).padStart(4, '0')}-${twoDigits(month)}-${twoDigits(day)}`;
  if (!time) return date;
  const { minute, second, fraction = '', meridiem, zone } = time;
  const hour = meridiem && time.hour <= 12 ? (time.hour % 12) + (/^p/i.test(meridiem) ? 12 : 0) : time.hour;
  if (hour > 23 || minute > 59 || second > 60) return undefined;
  return `${date}T${twoDigits(hour)}:${twoDigits(minute)}:${twoDigits(second)}${fraction}${zone ? isoOffset(zone) : ''}`;
}

export function dayExists(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month);
}

function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function isoOffset(zone: string): string {
  const parts = /^([+-])(\d\d??):?(\d\d)?$/.exec(zone);
  return parts ? `${parts[1]}${twoDigits(+parts[2])}:${parts[3] ?? '00'}` : 'Z';
}

function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : String(number);
}
