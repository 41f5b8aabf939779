/** Spells dates and times as native inputs show them. */

/** `09:30:00` as `09:30`, also at the end of a date and time. Other seconds stay. */
export const withoutZeroSeconds = (time: string): string => time.replace(/(:\d\d):00$/, '$1');
