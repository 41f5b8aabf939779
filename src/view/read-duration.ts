/** Reads a length of time as people type it. */
import { plainCharacters } from '../i18n/numbers.js';
import { error } from '../model/issue.js';
import { tidy } from '../model/rules/decimal.js';
import { pad, readTime } from '../model/rules/time.js';
import type { Parsed } from './parsed.js';

const SECONDS_IN = { week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 };
type Unit = keyof typeof SECONDS_IN;

/** These are understood in every language, unless it gives one of them another meaning. */
const ENGLISH_NAMES: Record<Unit, string[]> = {
  week: ['w', 'wk', 'wks', 'week', 'weeks'],
  day: ['d', 'day', 'days'],
  hour: ['h', 'hr', 'hrs', 'hour', 'hours'],
  minute: ['m', 'mn', 'min', 'mins', 'minute', 'minutes'],
  second: ['s', 'sec', 'secs', 'second', 'seconds'],
};
/** Between them they take every plural form. */
const SAMPLE_COUNTS = [1, 1.5, 2, 5, 11];
const MAX_LENGTH = 100;

/** `36:05:09` or `36:05`; also with points, commas or spaces, as a phone's number pad has no colon. */
const SEPARATED = /^(\d{1,6})[:., ](\d\d?)(?:[:., ](\d\d?))?$/;
/** `360509`. */
const RUN_TOGETHER = /^(\d{2,6})(\d\d)(\d\d)$/;
/** `90`. Not `0130`, which may be a clock's digits. */
const BARE_MINUTES = /^(\d\d?|[1-9]\d{2,3})$/;
/** ISO 8601's `P1DT1H30M`. Months and years have no fixed length. */
const ISO = /^p((?:[\d.,]+[wd])*)(?:t((?:[\d.,]+[hms])+))?$/;
/** A count with the name of its unit, and what joins it to the next. Three decimals might be thousands. */
const PART = /(\d+(?:[.,]\d\d?)?|[.,]\d\d?)(?!\d) ?([\p{L}\p{M}]*)(?:\.(?!\d))?(?:, | and | )*/guy;

const unitsByLang = new Map<string, Map<string, number>>();

function localNames(unit: Unit, lang: string): string[] {
  return (['narrow', 'short', 'long'] as const).flatMap((unitDisplay) => {
    const format = new Intl.NumberFormat(lang, { style: 'unit', unit, unitDisplay });
    const parts = SAMPLE_COUNTS.flatMap((count) => format.formatToParts(count));
    return parts.filter(({ type }) => type === 'unit').map(({ value }) => value.toLowerCase().replace('.', ''));
  });
}

/** The seconds in each unit, by its names in English and in a language. */
function unitsOf(lang: string): Map<string, number> {
  if (!unitsByLang.has(lang)) {
    const units = Object.keys(SECONDS_IN) as Unit[];
    const named = (namesOf: (unit: Unit) => string[]): [string, number][] =>
      units.flatMap((unit) => namesOf(unit).map((name): [string, number] => [name, SECONDS_IN[unit]]));
    const english = named((unit) => ENGLISH_NAMES[unit]);
    unitsByLang.set(lang, new Map([...english, ...named((unit) => localNames(unit, lang))]));
  }
  return unitsByLang.get(lang)!;
}

/** The seconds in `1h 30m`, whose units get smaller. In `1h30`, the last count is of the next unit down. */
function sumOfParts(text: string, lang: string): number | undefined {
  let sum = 0;
  let length = 0;
  let previous = Infinity;
  for (const [part, count, name] of text.matchAll(PART)) {
    length += part.length;
    const isImplied = !name && length === text.length && [SECONDS_IN.hour, SECONDS_IN.minute].includes(previous);
    const unit = isImplied ? previous / 60 : unitsOf(lang).get(name!);
    if (!unit || unit >= previous) return undefined;
    sum += Number(count!.replace(',', '.')) * unit;
    previous = unit;
  }
  return length && length === text.length ? tidy(sum) : undefined;
}

function secondsIn(text: string, lang: string): number | undefined {
  if (BARE_MINUTES.test(text)) return Number(text) * SECONDS_IN.minute;
  const [iso, days = '', time = ''] = ISO.exec(text) ?? [];
  return iso ? sumOfParts(days + time, 'en') : sumOfParts(text, lang);
}

/** The text as hours, minutes and seconds between colons, which may yet be out of range. */
function clockText(text: string, lang: string): string | undefined {
  const [, hours, minutes = '', seconds] = SEPARATED.exec(text) ?? RUN_TOGETHER.exec(text) ?? [];
  // "1.5" may mean an hour and a half.
  if (hours && (seconds !== undefined || text.includes(':'))) return `${hours}:${pad(minutes)}:${pad(seconds ?? 0)}`;
  const total = secondsIn(text, lang);
  if (total === undefined) return undefined;
  return `${Math.floor(total / SECONDS_IN.hour)}:${pad(Math.floor(total / 60) % 60)}:${pad(total % 60)}`;
}

/** The duration that a text stands for, as `hh:mm:ss`. Blank text is no answer. */
export function readDuration(typed: string, lang = 'en'): Parsed {
  const text = plainCharacters(typed).trim().toLowerCase();
  if (!text) return { value: undefined };
  const value = text.length <= MAX_LENGTH && readTime('duration', clockText(text, lang));
  return value ? { value } : { issue: error('duration') };
}
