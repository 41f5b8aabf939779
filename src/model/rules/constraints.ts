import { asText, isList, isRecord } from '../../definition/data.js';
import { toRegExp } from '../../definition/pattern.js';
import type { Constraints } from '../../definition/types.js';
import type { FieldState } from '../field-state.js';
import { error, type Issue } from '../issue.js';
import { compare, isMultiple, isNumeric, tidy, type Numeric } from './decimal.js';
import { isDay, readTime } from './time.js';

const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;

/** A limit as it is compared and shown. A date alone takes in all of that day, and a share is typed as a percentage. */
const limitAs = (limit: number | string, { kind, spec: { type, numberFormat } }: FieldState): unknown =>
  kind === 'time'
    ? readTime(type === 'datetime' && isDay(limit) ? 'date' : type, limit)
    : numberFormat?.style === 'percent' && typeof limit === 'number'
      ? tidy(limit * 100)
      : limit;

/** Negative, zero or positive, as a value is below, at or above a limit. */
type Distance<Value> = (value: Value, limit: number | string, field: FieldState) => number;

const byNumber: Distance<Numeric> = (value, limit) => (isNumeric(limit) ? compare(value, limit) : 0);

const byTime: Distance<string> = (time, written, field) => {
  const limit = (limitAs(written, field) ?? time) as string;
  // Hours of a duration have any number of digits.
  const [a, b] =
    field.spec.type === 'duration'
      ? [time.padStart(12, '0'), limit.padStart(12, '0')]
      : [time.slice(0, limit.length), limit];
  return a < b ? -1 : +(a > b);
};

function checkRange<Value>(
  value: Value,
  { min, max }: Constraints,
  field: FieldState,
  distance: Distance<Value>,
  wording?: string,
): Issue | undefined {
  if (min !== undefined && distance(value, min, field) < 0)
    return error('min', { min: limitAs(min, field) ?? min }, wording);
  if (max !== undefined && distance(value, max, field) > 0)
    return error('max', { max: limitAs(max, field) ?? max }, wording);
}

function checkDigits(value: Numeric, { min, step, decimals }: Constraints): Issue | undefined {
  if (step && !isMultiple(value, step, isNumeric(min) ? min : 0)) {
    return isNumeric(min) && !isMultiple(min, step) ? error('step', { step, min }, 'From') : error('step', { step });
  }
  if (decimals !== undefined && !isMultiple(value, `1e${-Math.min(Math.trunc(decimals), 400)}`))
    return error('decimals', { decimals });
}

/** Lengths come first, so that they bound what a pattern has to search. */
function checkText(text: string, { minLength, maxLength, countBy, pattern }: Constraints): Issue | undefined {
  const length = countBy === 'codeUnit' ? text.length : text.replace(ASTRAL, '.').length;
  if (length < minLength!) return error('minLength', { min: minLength, length });
  if (length > maxLength!) return error('maxLength', { max: maxLength, length });
  if (pattern && !toRegExp(pattern, true).test(text)) return error('pattern', { pattern });
}

/** The first constraint that a non-empty value of the right type breaks. */
export function checkConstraints(value: unknown, constraints: Constraints, field: FieldState): Issue | undefined {
  const { type } = field.spec;
  if (isList(value) || (type === 'map' && isRecord(value)))
    return checkRange(Object.keys(value).length, constraints, field, byNumber, 'Count');
  const issue =
    field.kind === 'time'
      ? checkRange(readTime(type, value)!, constraints, field, byTime, type === 'duration' ? undefined : 'Time')
      : isNumeric(value)
        ? (checkRange(value, constraints, field, byNumber) ?? checkDigits(value, constraints))
        : undefined;
  return issue ?? (typeof value === 'object' ? undefined : checkText(asText(value), constraints));
}
