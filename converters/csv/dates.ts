export type DateOrder = 'dayFirst' | 'monthFirst';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})/;
const NAMED_MONTH = /^(\d\d?)([- ])([a-z]{3,9})\2(\d{4})/i;
const TIME = /^[T ](\d\d?)(:[0-5]\d)(:[0-5]\d(?:\.\d+)?)?(?:\s?([AP])M)?(Z|[+-]\d\d(?::?\d\d)?)?$/i;
const SHORT_YEAR = /^\d\d?\/\d\d?\/\d\d(?: |$)|^\d\d\.\d\d\.\d\d(?: |$)|^\d\d?-[A-Z][a-z]{2}-\d\d$/;

export const DATE_ORDERS: readonly DateOrder[] = ['dayFirst', 'monthFirst'];

/** A date, with any time after it, in ISO 8601. Undefined if the text is no real date when read in this order. */
export function isoDate(text: string, order: DateOrder): string | undefined {
  const parts = dateParts(text, order);
  if (!parts) return undefined;
  const [source, year, month, day] = parts;
  const daysInMonth = new Date(Date.UTC(Number(year), month, 0)).getUTCDate();
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth) return undefined;
  const time = source.length === text.length ? '' : isoTime(text.slice(source.length));
  return time === undefined ? undefined : `${year}-${pad(month)}-${pad(day)}${time}`;
}

/** Such a date does not say its century. */
export function hasShortYear(text: string): boolean {
  return SHORT_YEAR.test(text);
}

function dateParts(text: string, order: DateOrder): [string, string, number, number] | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) {
    // 2024.1.5 is more often a version.
    if (yearFirst[2] === '.' && yearFirst[0].length < 10) return undefined;
    return [yearFirst[0], yearFirst[1], Number(yearFirst[3]), Number(yearFirst[4])];
  }
  const [source, first, separator, second, year] = YEAR_LAST.exec(text) ?? NAMED_MONTH.exec(text) ?? [];
  if (!source) return undefined;
  if (second.length > 2) {
    return [source, year, MONTHS.findIndex((name) => name.startsWith(second.toLowerCase())) + 1, Number(first)];
  }
  // Where dates are written with points, the day comes first.
  const [day, month] = order === 'dayFirst' || separator === '.' ? [first, second] : [second, first];
  return [source, year, Number(month), Number(day)];
}

function isoTime(text: string): string | undefined {
  const [, hours, minutes, seconds = ':00', half, zone = ''] = TIME.exec(text) ?? [];
  if (!hours || Number(hours) > (half ? 12 : 23)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === 'P' ? 12 : 0) : Number(hours);
  const offset =
    zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone.toUpperCase();
  return `T${pad(hour)}${minutes}${seconds}${offset}`;
}

function pad(number: number): string {
  return String(number).padStart(2, '0');
}
