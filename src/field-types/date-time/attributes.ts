/** The attributes of native date and time inputs, for these types and for the ends of a range. */
import { isEmpty } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { isDay, readTime } from '../../model/rules/time.js';
import type { Attributes } from '../../view/templates/attributes.js';

const MINUTE = 60;
/** With any limit, the year takes four digits and the caret then moves on. */
const LAST_DAY = '9999-12-31';

/** The `type` of the native input for a `date`, a `time` or a `datetime`. */
export const nativeType = (type: string): string => (type === 'datetime' ? 'datetime-local' : type);

/** A native input would show a stored value that it can't read as no value at all, so that needs a text input. */
export const isUnreadableTime = (type: string, value: unknown): boolean => !isEmpty(value) && !readTime(type, value);

/** Whether an input must show seconds: because of the field's `step`, or because a value has some. */
export function needsSeconds(type: string, { step = MINUTE }: Field, ...values: unknown[]): boolean {
  if (type === 'date') return false;
  return step < MINUTE || values.some((value) => readTime(type, value)?.endsWith(':00') === false);
}

/** A limit to the minute. For a `datetime`, a bare day stands for that day at `clock`. */
function limitOf(type: string, limit: unknown, clock: string): string | undefined {
  const full = type === 'datetime' && isDay(limit) ? `${readTime('date', limit)}T${clock}` : limit;
  return readTime(type, full)?.replace(/(:\d\d):\d\d$/, '$1');
}

/** `min` and `max`, which narrow the browser's picker. */
export function timeLimits(type: string, { min, max }: Field): Attributes {
  const latest = max ?? (type === 'time' ? undefined : LAST_DAY);
  return { min: limitOf(type, min, '00:00'), max: limitOf(type, latest, '23:59') };
}
