/** The functions of the expression language. None throws, whatever it is given. */
import { asText, equal, getOrAdd, isEmpty, isList, isRecord } from '../../definition/data.js';
import { isNumeric, tidy } from '../rules/decimal.js';
import { readTime } from '../rules/time.js';
import type { ExpressionFunction } from './evaluate.js';

const DAY_MS = 86_400_000;

/** How deep lists inside lists are looked into. */
const LIST_DEPTH = 64;

const toNumber = (value: unknown): number => (isNumeric(value) || typeof value === 'boolean' ? Number(value) : NaN);

/** Keeps what `find` says of a frozen list, which all the rows of a list may ask about. */
function keptForLists<T>(find: (list: readonly unknown[]) => T): (list: readonly unknown[]) => T {
  const kept = new WeakMap<readonly unknown[], T>();
  return (list) => (Object.isFrozen(list) ? getOrAdd(kept, list, () => find(list)) : find(list));
}

/** What some numbers come to. There is no `min` or `max` of none. */
interface Tally {
  count: number;
  sum: number;
  min?: number;
  max?: number;
}

const NO_NUMBERS: Tally = { count: 0, sum: 0 };

function tallyOfOne(value: unknown): Tally {
  const number = toNumber(value);
  return Number.isNaN(number) ? NO_NUMBERS : { count: 1, sum: number, min: number, max: number };
}

function addUp(total: Tally, more: Tally): Tally {
  if (!more.count) return total;
  return {
    count: total.count + more.count,
    // Tidied at each step, so that 0.1 + 0.2 - 0.3 is 0.
    sum: tidy(total.sum + more.sum),
    min: Math.min(total.min ?? Infinity, more.min!),
    max: Math.max(total.max ?? -Infinity, more.max!),
  };
}

const tallyOfList = keptForLists((list) => list.flat(LIST_DEPTH).map(tallyOfOne).reduce(addUp, NO_NUMBERS));

/** Of the numbers among the arguments and inside their lists; unanswered ones are passed over. */
const tallyOf = (values: unknown[]): Tally =>
  values.map((value) => (isList(value) ? tallyOfList(value) : tallyOfOne(value))).reduce(addUp, NO_NUMBERS);

function average(...values: unknown[]): number {
  const { sum, count } = tallyOf(values);
  return sum / count;
}

const countAnswers = keptForLists((list) => list.filter((item) => !isEmpty(item)).length);

const count = (...values: unknown[]): number =>
  values.reduce<number>((total, value) => total + countAnswers(isList(value) ? value : [value]), 0);

/** Days since 1970, or `NaN` for what is no date. */
const dayOf = (value: unknown): number => Date.parse(readTime('date', value) ?? '') / DAY_MS;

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

const itemsOf = keptForLists((list) => new Set(list));

/** Whether a list has this item, or a text this part. */
function includes(whole: unknown, part: unknown): boolean {
  if (isList(whole) && Object.isFrozen(whole) && typeof part !== 'object') return itemsOf(whole).has(part);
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
    sum: (...values) => tallyOf(values).sum,
    round,
    addDays,
    yearsBetween,
    daysBetween: (from, to) => dayOf(to) - dayOf(from),
    today: () => readTime('date', 'now'),
    now: () => readTime('datetime', 'now'),
    average,
    count,
    min: (...values) => tallyOf(values).min,
    max: (...values) => tallyOf(values).max,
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
