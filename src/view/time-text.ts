/** Spells dates and times as native inputs show them. */
import { error, type Issue } from '../model/issue.js';

/** `09:30:00` as `09:30`, also at the end of a date and time. Other seconds stay. */
export const withoutZeroSeconds = (time: string): string => time.replace(/(:\d\d):00$/, '$1');

/** A native input takes a typed 27 for the year 0027, which nobody means. */
export const shortYearIssue = (text: string): Issue | undefined =>
  /^00\d\d-/.test(text) ? error('date', undefined, 'Year') : undefined;
