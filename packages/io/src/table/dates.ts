/** Dates and times of day, in milliseconds. A date without a zone is taken as UTC, so no result depends on the machine. */

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS =
  /* @__PURE__ */ 'january february march april may june july august september october november december'.split(
    ' ',
  );

const TIME = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?([ap])\.?m\.?)?$/i;
/** A date, then a time, then a zone. */
const TIMESTAMP =
  /^(.{6,30}?)(?:T|,? +)(\d\d?:\d\d[\d:.,]*(?: ?[ap]m)?) ?(?:Z|UTC|GMT)?(?:([+-]\d\d):?(\d\d)?)?$/i;

const YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)|-(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(?:(\d\d?)\.?[ -]?)?([a-z]{3,9})\.?,?[ -]?(\d{4}|\d\d)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})$/i;

/** The time since midnight. Hours may pass 24, as in a duration. */
export function parseTime(cell: string): number | undefined {
  const match = TIME.exec(cell);
  if (!match) return undefined;
  const [, hours, minutes, seconds = '0', half] = match;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return (hour * 60 + Number(minutes)) * 60_000 + Number(`${seconds.replace(',', '.')}e3`);
}

function dayOf(year: string, month: number, day: number): number | undefined {
  // Two digits are a year from 1969 to 2068, as in POSIX.
  const fullYear = Number(year) + (year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900);
  const date = new Date(0);
  date.setUTCFullYear(fullYear, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

const monthOf = (name: string) => MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;

function parseDay(text: string, order: DateOrder): number | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) return dayOf(match[1], Number(match[3] ?? match[5]), Number(match[4] ?? 1));
  match = YEAR_LAST.exec(text);
  if (match) {
    const [, first, separator, second, year] = match;
    // 24-01-31 may begin with its year, and 1.2.10 is a version.
    if (year.length === 2 && (separator === '-' || (separator === '.' && text.length < 8))) return undefined;
    // Nobody who writes points puts the month first.
    const [day, month] = order === 'day-first' || separator === '.' ? [first, second] : [second, first];
    return dayOf(year, Number(month), Number(day));
  }
  match = NAME_AND_DAY.exec(text);
  if (match) return dayOf(match[3], monthOf(match[1]), Number(match[2]));
  match = DAY_AND_NAME.exec(text);
  // In "Jan 24" the number may be a day or a year.
  if (!match || (!match[1] && match[3].length === 2)) return undefined;
  return dayOf(match[3], monthOf(match[2]), Number(match[1] ?? 1));
}

/** The time since 1970 began. */
export function parseDate(cell: string, order: DateOrder): number | undefined {
  const match = cell.includes(':') ? TIMESTAMP.exec(cell) : undefined;
  if (!match) return parseDay(cell, order);
  const [, date, clock, zoneHours = '0', zoneMinutes = '0'] = match;
  const [day, time] = [parseDay(date, order), parseTime(clock)];
  const zone = Number(zoneHours) * 60 + (zoneHours[0] === '-' ? -1 : 1) * Number(zoneMinutes);
  return day === undefined || time === undefined ? undefined : day + time - zone * 60_000;
}
