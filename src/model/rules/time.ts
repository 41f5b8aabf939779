/** Reads dates and times into the definition's own spellings: `2031-04-09`, `14:05:00` and `2031-04-09T14:05:00`. */

export const MINUTE_MS = 60_000;

const DURATION = /^(\d{1,6})(:[0-5]\d:[0-5]\d)$/;

/** A date, a time or both. Its groups are the date, the hours with the minutes, the seconds, and the zone. */
const DATE_AND_TIME =
  /^(\d{4}-\d\d-\d\d)?(?:(?:[T ]|^)((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?(?:\.\d+)?(Z|[+-]\d\d:?\d\d)?)?$/i;

/** The end of a date whose day every month has. */
const UP_TO_THE_28TH = /-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/;

/** With zeros in front, up to a length. */
export const pad = (number: number | string, length = 2): string => String(number).padStart(length, '0');

/** Whether a limit names a day, and no time in it. */
export const isDay = (limit: unknown): boolean => /^(today|\d+-\d+-\d+)$/.test(`${limit}`);

/** The time zone in which instants are read. A server replaces it while it works for a request that has its own. */
export const zone = {
  /** Minutes ahead of UTC at an instant, which is given in milliseconds. */
  offsetAt: (instant: number): number => -new Date(instant).getTimezoneOffset(),
};

/** The wall clock at that instant, as `2031-04-09T14:05:00`. Empty for an invalid date. */
function localText(instant: Date): string {
  const wall = new Date(instant.getTime() + zone.offsetAt(instant.getTime()) * MINUTE_MS);
  return Number.isNaN(wall.getTime()) ? '' : wall.toISOString().slice(0, 'yyyy-mm-ddThh:mm:ss'.length);
}

/** `Date` is slow, so it is asked only about the ends of months. It rolls 30 February over into March. */
const isRealDate = (date: string): boolean => UP_TO_THE_28TH.test(date) || !!new Date(date).toJSON()?.startsWith(date);

function readDuration(text: string): string | undefined {
  const [, hours, rest] = DURATION.exec(text) ?? [];
  return hours && pad(hours) + rest;
}

/**
 * Reads a `date`, `time`, `datetime` or `duration` in any common spelling, and returns the definition's own.
 * A calendar date is taken as written, whatever zone follows it. Gives nothing for what it can't read.
 */
export function readTime(type: string, value: unknown): string | undefined {
  if (value === 'now' || value === 'today') value = localText(new Date());
  if (typeof value === 'number' || value instanceof Date) value = localText(new Date(value));
  if (typeof value !== 'string') return undefined;
  if (type === 'duration') return readDuration(value);

  const [found, date, clock, seconds = ':00', offset] = DATE_AND_TIME.exec(value) ?? [];
  if (!found || (date && !isRealDate(date))) return undefined;
  if (type === 'date') return date;
  const time = clock && clock + seconds;
  if (type === 'time') return time;
  if (!date) return undefined;
  if (offset) return localText(new Date(`${date}T${time}${offset}`)) || undefined;
  return `${date}T${time ?? '00:00:00'}`;
}
