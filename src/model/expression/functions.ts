/** The functions of the expression language. None throws, whatever it is given. */
import { asText, equal, isEmpty, isList, isRecord } from '../../definition/data.js';
import { isNumeric, tidy } from '../rules/decimal.js';
import { readTime } from '../rules/time.js';
import type { ExpressionFunction } from './evaluate.js';

const DAY_MS = 86_400_000;

/** How deep lists inside lists are looked into. */
const LIST_DEPTH = 64;

const toNumber = (value: unknown): number => (isNumeric(value) || typeof value === 'boolean' ? Number(value) : NaN);

/** The numbers among the arguments and inside their lists; unanswered ones are passed over. */
const numbers = (values: unknown[]): number[] =>
  values
    .flat(LIST_DEPTH)
    .map(toNumber)
    .filter((number) => !Number.isNaN(number));

/** Makes `min` or `max`, which give nothing where there is no number. */
const extreme =
  (pick: (a: number, b: number) => number) =>
  (...values: unknown[]): number | undefined => {
    const found = numbers(values);
    return found.length ? found.reduce((a, b) => pick(a, b)) : undefined;
  };

/** Days since 1970, or `NaN` for what is no date. */
const dayOf = (value: unknown): number => Date.parse(readTime('date', value) ?? '') / DAY_MS;

function sum(...values: unknown[]): number {
  // Tidied at each step, so that 0.1 + 0.2 - 0.3 is 0.
  return numbers(values).reduce((total, number) => tidy(total + number), 0);
}

/** Halves go away from zero, in decimals: 1.005 gives 1.01. */
function round(value: unknown, digits: unknown = 0): number {
  const number = toNumber(value);
  const scale = 10 ** toNumber(digits);
  // Adding 0 turns -0 into 0.
  return (Math.sign(number) * Math.round(tidy(Math.abs(number) * scale))) / scale + 0;
}

function addDays(date: unknown, days: unknown): string | undefined {
  const result = new Date((dayOf(date) + toNumber(days)) * DAY_MS);
  return Number.isNaN(result.getTime()) ? undefined : result.toISOString().slice(0, 'yyyy-mm-dd'.length);
}

/** Whole years, as an age is counted. */
function yearsBetween(from: unknown, to: unknown): number | undefined {
  const [start, end] = [readTime('date', from), readTime('date', to)];
  if (!start || !end) return undefined;
  const years = parseInt(end) - parseInt(start);
  const monthAndDay = (date: string): string => date.slice('yyyy-'.length);
  return monthAndDay(end) < monthAndDay(start) ? years - 1 : years;
}

/** Whether a list has this item, or a text this part. */
function includes(whole: unknown, part: unknown): boolean {
  if (isList(whole)) return whole.some((item) => equal(item, part));
  return typeof whole === 'string' && part != null && whole.includes(asText(part));
}

function join(list: unknown, separator: unknown = ', '): string {
  const answers = [list].flat(LIST_DEPTH).filter((item) => !isEmpty(item));
  return answers.map(asText).join(asText(separator));
}

/** Loaded as a feature, for the definitions that call a function. */
export const feature: { functions: Record<string, ExpressionFunction> } = {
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
    includes,
    startsWith: (text, part) => asText(text).startsWith(asText(part)),
    endsWith: (text, part) => asText(text).endsWith(asText(part)),
    lower: (text) => asText(text).toLowerCase(),
    upper: (text) => asText(text).toUpperCase(),
    trim: (text) => asText(text).trim(),
    join,
  },
};
