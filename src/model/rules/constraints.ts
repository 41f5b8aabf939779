/** The limits of an answer: its bounds, its steps and decimals, its length and its pattern. */
import { asText, isList, isRecord } from '../../definition/data.js';
import type { Kind } from '../../definition/kinds.js';
import { toRegExp } from '../../definition/pattern.js';
import type { Constraints } from '../../definition/types.js';
import { error, type Issue } from '../issue.js';
import { compare, isMultiple, isNumeric, MAX_DIGITS, tidy, type Numeric } from './decimal.js';
import { isDay, readTime } from './time.js';

/** What decides how limits are read. A live field is one of these. */
interface Subject {
  kind: Kind;
  spec: { type: string; numberFormat?: Intl.NumberFormatOptions };
}

/** The characters that take two code units. */
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;

/** The length of the longest duration that `readTime` takes. */
const DURATION_LENGTH = 'hhhhhh:mm:ss'.length;

/** A limit as it is compared and shown. A date alone takes in all of that day, and a share is typed as a percentage. */
function limitAs(limit: number | string, { kind, spec: { type, numberFormat } }: Subject): unknown {
  if (kind === 'time') return readTime(type === 'datetime' && isDay(limit) ? 'date' : type, limit);
  return numberFormat?.style === 'percent' && typeof limit === 'number' ? tidy(limit * 100) : limit;
}

/** Negative, zero or positive, as a value is below, at or above a limit. */
type Distance<Value> = (value: Value, limit: number | string, field: Subject) => number;

const byNumber: Distance<Numeric> = (value, limit) => (isNumeric(limit) ? compare(value, limit) : 0);

function compareTexts(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Times in the definition's spelling sort as text. A limit that can't be read limits nothing. */
const byTime: Distance<string> = (time, written, field) => {
  const limit = (limitAs(written, field) ?? time) as string;
  if (field.spec.type !== 'duration') return compareTexts(time.slice(0, limit.length), limit);
  // Hours of a duration have any number of digits.
  return compareTexts(time.padStart(DURATION_LENGTH, '0'), limit.padStart(DURATION_LENGTH, '0'));
};

function checkBounds<Value>(
  value: Value,
  { min, max }: Constraints,
  field: Subject,
  distance: Distance<Value>,
  wording?: string,
): Issue | undefined {
  if (min !== undefined && distance(value, min, field) < 0) {
    return error('min', { min: limitAs(min, field) ?? min }, wording);
  }
  if (max !== undefined && distance(value, max, field) > 0) {
    return error('max', { max: limitAs(max, field) ?? max }, wording);
  }
}

function checkDigits(value: Numeric, { min, step, decimals }: Constraints): Issue | undefined {
  if (step && !isMultiple(value, step, isNumeric(min) ? min : 0)) {
    return isNumeric(min) && !isMultiple(min, step) ? error('step', { step, min }, 'From') : error('step', { step });
  }
  if (decimals === undefined) return undefined;
  const smallestUnit = `1e${-Math.min(Math.trunc(decimals), MAX_DIGITS)}`;
  return isMultiple(value, smallestUnit) ? undefined : error('decimals', { decimals });
}

/** Lengths come first, so that they bound what a pattern has to search. */
function checkText(text: string, { minLength, maxLength, countBy, pattern }: Constraints): Issue | undefined {
  const length = countBy === 'codeUnit' ? text.length : text.replace(ASTRAL, '.').length;
  if (minLength !== undefined && length < minLength) return error('minLength', { min: minLength, length });
  if (maxLength !== undefined && length > maxLength) return error('maxLength', { max: maxLength, length });
  if (pattern && !toRegExp(pattern, true).test(text)) return error('pattern', { pattern });
}

/** Checks an answer as a time or as a number, if it is one. */
function checkAmount(value: unknown, constraints: Constraints, field: Subject): Issue | undefined {
  if (field.kind === 'time') {
    const { type } = field.spec;
    return checkBounds(readTime(type, value)!, constraints, field, byTime, type === 'duration' ? undefined : 'Time');
  }
  if (!isNumeric(value)) return undefined;
  return checkBounds(value, constraints, field, byNumber) ?? checkDigits(value, constraints);
}

/** The first constraint that a non-empty value of the right type breaks. */
export function checkConstraints(value: unknown, constraints: Constraints, field: Subject): Issue | undefined {
  const isCounted = isList(value) || (field.spec.type === 'map' && isRecord(value));
  if (isCounted) return checkBounds(Object.keys(value).length, constraints, field, byNumber, 'Count');
  const issue = checkAmount(value, constraints, field);
  return issue ?? (typeof value === 'object' ? undefined : checkText(asText(value), constraints));
}
