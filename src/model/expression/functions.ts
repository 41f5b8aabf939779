import { asText, equal, isEmpty, isList, isRecord } from '../../definition/data.js';
import type { Feature } from '../feature.js';
import { isNumeric, tidy } from '../rules/decimal.js';
import { readTime } from '../rules/time.js';

const DAY = 86_400_000;

const toNumber = (value: unknown): number => (isNumeric(value) || typeof value === 'boolean' ? Number(value) : NaN);
/** The numbers among the arguments and inside their lists; unanswered ones are passed over. */
const numbers = (values: unknown[]): number[] =>
  values
    .flat(64)
    .map(toNumber)
    .filter((number) => !Number.isNaN(number));
const extreme =
  (pick: (a: number, b: number) => number) =>
  (...values: unknown[]): number | undefined => {
    const found = numbers(values);
    return found.length ? found.reduce((a, b) => pick(a, b)) : undefined;
  };
const dayOf = (value: unknown): number => Date.parse(readTime('date', value) ?? '') / DAY;

function sum(...values: unknown[]): number {
  // Tidied at each step, so that 0.1 + 0.2 - 0.3 is 0.
  return numbers(values).reduce((total, number) => tidy(total + number), 0);
}

/** Halves go away from zero, in decimals: 1.005 gives 1.01. */
function round(value: unknown, digits: unknown = 0): number {
  const number = toNumber(value);
  const scale = 10 ** toNumber(digits);
  return (Math.sign(number) * Math.round(tidy(Math.abs(number) * scale))) / scale + 0;
}

function addDays(date: unknown, days: unknown): string | undefined {
  const result = new Date((dayOf(date) + toNumber(days)) * DAY);
  return Number.isNaN(+result) ? undefined : result.toISOString().slice(0, 10);
}

/** Whole years, as an age is counted. */
function yearsBetween(from: unknown, to: unknown): number | undefined {
  const [start, end] = [readTime('date', from), readTime('date', to)];
  return start && end ? parseInt(end) - parseInt(start) - Number(end.slice(5) < start.slice(5)) : undefined;
}

export const feature: Feature = {
  functions: {
    sum,
    round,
    addDays,
    yearsBetween,
    daysBetween: (from, to) => dayOf(to) - dayOf(from),
    today: () => readTime('date', 'now'),
    now: () => readTime('datetime', 'now'),
    average: (...values) => sum(values) / numbers(values).length,
    count: (...values) =>
      values.flatMap((value) => (isList(value) ? value : [value])).filter((value) => !isEmpty(value)).length,
    min: extreme(Math.min),
    max: extreme(Math.max),
    abs: (value) => Math.abs(toNumber(value)),
    floor: (value) => Math.floor(tidy(toNumber(value))),
    ceil: (value) => Math.ceil(tidy(toNumber(value))),
    number: toNumber,
    text: (value) => asText(value),
    isEmpty: (value) => isEmpty(value) || (isRecord(value) && !Object.keys(value).length),
    equals: (a, b) => equal(a, b),
    includes: (whole, part) =>
      isList(whole)
        ? whole.some((item) => equal(item, part))
        : typeof whole === 'string' && part != null && whole.includes(asText(part)),
    startsWith: (text, part) => asText(text).startsWith(asText(part)),
    endsWith: (text, part) => asText(text).endsWith(asText(part)),
    lower: (text) => asText(text).toLowerCase(),
    upper: (text) => asText(text).toUpperCase(),
    trim: (text) => asText(text).trim(),
    join: (list, separator = ', ') =>
      [list]
        .flat(64)
        .filter((item) => !isEmpty(item))
        .map(asText)
        .join(asText(separator)),
  },
};
