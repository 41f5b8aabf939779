/** Reads a length of time as people type it. */
import { error } from '../model/issue.js';
import { pad, readTime } from '../model/rules/time.js';
import type { Parsed } from './parsed.js';

/** `36:05:09` or `36:05`; also with points, commas or spaces, as a phone's number pad has no colon. */
const SEPARATED = /^(\d{1,6})[:., ](\d\d?)(?:[:., ](\d\d?))?$/;
/** `360509`. */
const RUN_TOGETHER = /^(\d{2,6})(\d\d)(\d\d)$/;

/** The duration that a text stands for, as `hh:mm:ss`. Blank text is no answer. */
export function readDuration(typed: string): Parsed {
  const text = typed.normalize('NFKC').trim();
  if (!text) return { value: undefined };
  const [, hours, minutes = '', seconds] = SEPARATED.exec(text) ?? RUN_TOGETHER.exec(text) ?? [];
  // "1.5" may mean an hour and a half.
  const isClear = seconds !== undefined || text.includes(':');
  const value = hours && isClear && readTime('duration', `${hours}:${pad(minutes)}:${pad(seconds ?? 0)}`);
  return value ? { value } : { issue: error('duration') };
}
