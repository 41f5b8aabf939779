export const pad = (number: number | string, length = 2): string => String(number).padStart(length, '0');

/** Whether a limit names a day, and no time in it. */
export const isDay = (limit: unknown): boolean => /^(today|\d+-\d+-\d+)$/.test(`${limit}`);

/** The wall clock here at that instant, as `2031-04-09T14:05:00`. */
function localText(instant: Date): string {
  const wall = new Date(+instant - instant.getTimezoneOffset() * 60_000);
  return Number.isNaN(+wall) ? '' : wall.toISOString().slice(0, 19);
}

/**
 * Reads a date, time, datetime or duration in any common spelling, and returns the definition's own.
 * A calendar date is taken as written, whatever zone follows it.
 */
export function readTime(type: string, value: unknown): string | undefined {
  if (value === 'now' || value === 'today') value = localText(new Date());
  if (typeof value === 'number' || value instanceof Date) value = localText(new Date(value));
  if (typeof value !== 'string') return undefined;
  if (type === 'duration') {
    const [, hours, rest] = /^(\d{1,6})(:[0-5]\d:[0-5]\d)$/.exec(value) ?? [];
    return hours && pad(hours) + rest;
  }
  const [found, date, clock, seconds = ':00', zone] =
    /^(\d{4}-\d\d-\d\d)?(?:(?:[T ]|^)((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?(?:\.\d+)?(Z|[+-]\d\d:?\d\d)?)?$/i.exec(
      value,
    ) ?? [];
  // `Date` is slow, and rolls 30 February over into March.
  if (
    !found ||
    (date && !/-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/.test(date) && !new Date(date).toJSON?.()?.startsWith(date))
  )
    return undefined;
  if (type === 'date') return date;
  const time = clock && clock + seconds;
  if (type === 'time') return time;
  return date && (zone ? localText(new Date(`${date}T${time}${zone}`)) || undefined : `${date}T${time ?? '00:00:00'}`);
}
