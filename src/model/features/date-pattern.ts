/** Writes and reads dates by a pattern of Unicode's date letters, such as `dd/MM/yyyy HH:mm`. */
import { pad } from '../rules/time.js';
import { offsetAt, offsetText } from './wall-clock.js';

// Stored text must read the same everywhere, so names are English in every locale.
const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];
const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

/** One part of a pattern: quoted text, a run of one letter, or other characters. */
const PART = /'(?:[^']|'')*'|([a-zA-Z])\1*|[^a-zA-Z']+/g;

/** The letters that have a meaning. `T` stands for itself, as people leave it unquoted. */
const LETTERS = /^[yMdEHhmsSaZT]/;

/** Two-digit years from this one on are of the 1900s, as in POSIX. */
const FIRST_OLD_YEAR = 69;

/** The days that a pattern with a two-digit year can hold. */
export const SHORT_YEAR_LIMITS = { min: `19${FIRST_OLD_YEAR}-01-01`, max: `20${FIRST_OLD_YEAR - 1}-12-31` };

type DateParts = [year: number, month: number, day: number, hour: number, minute: number, second: number];

/** The text that a part stands for, if it is no date letter. Two quotes are one. */
const literal = (part: string): string => (part === "''" ? "'" : part.replace(/^'|'$/g, '').replaceAll("''", "'"));
const partsOf = (pattern: string): string[] => pattern.match(PART) ?? [];

/** Whether all its letters have a meaning. */
export const isPattern = (pattern: string): boolean =>
  partsOf(pattern).every((part) => !/^[a-z]/i.test(part) || LETTERS.test(part));

/** Whether it names an offset from UTC. */
export const hasOffset = (pattern: string): boolean => partsOf(pattern).some((part) => part.startsWith('Z'));

/** Whether it keeps only two digits of the year. */
export const hasShortYear = (pattern: string): boolean => partsOf(pattern).includes('yy');

/** Spells `2031-04-09T14:05:00` by a pattern of Unicode's date letters. */
export function formatPattern(datetime: string, pattern: string, offset = offsetAt(datetime)): string {
  const [year, month, day, hour, minute, second] = datetime.split(/\D/).map(Number) as DateParts;
  const named = (name: string | undefined, length: number): string => (length > 3 ? name! : name!.slice(0, 3));
  return partsOf(pattern)
    .map((part) => {
      const { length } = part;
      switch (part[0]) {
        case 'y':
          return length === 2 ? pad(year % 100) : pad(year, length);
        case 'M':
          return length > 2 ? named(MONTHS[month - 1], length) : pad(month, length);
        case 'd':
          return pad(day, length);
        case 'E':
          return named(DAYS[new Date(`${datetime}Z`).getUTCDay()], length);
        case 'H':
          return pad(hour, length);
        case 'h':
          return pad(hour % 12 || 12, length);
        case 'm':
          return pad(minute, length);
        case 's':
          return pad(second, length);
        case 'S':
          return pad(0, length);
        case 'a':
          return hour < 12 ? 'AM' : 'PM';
        case 'Z':
          return length > 3 ? offsetText(offset) : offsetText(offset).replace(':', '');
        default:
          return literal(part);
      }
    })
    .join('');
}

/** What the text of a run of letters looks like. A literal has no shape. */
function shapeOf(part: string): RegExp | undefined {
  if (/^(E|a|MMM)/.test(part)) return /^[a-z]+/i;
  if (/^(yy$|[MdHhms])/.test(part)) return /^\d\d?/;
  return { y: /^\d{4}/, S: /^\d+/, Z: /^(Z|[+-]\d\d:?\d\d)/ }[part[0]!];
}

function fullYear(digits: string): string | number {
  if (digits.length > 2) return digits;
  const year = Number(digits);
  return year + (year < FIRST_OLD_YEAR ? 2000 : 1900);
}

/** From a number, or from the start of a name. 0 for no month. */
const monthNumber = (text: string): number =>
  Number(text) || MONTHS.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase())) + 1;

/** The hour from 0 to 23, given that of a twelve-hour clock and `AM`, `PM` or neither. */
function hourOfDay(hour: string, period: string): string | number {
  if (!period) return hour;
  return (Number(hour) % 12) + (/^p/i.test(period) ? 12 : 0);
}

/** Reads text that fits the pattern as an ISO date and time, which may yet be no real day. */
export function parsePattern(text: string, pattern: string): string | undefined {
  const byLetter: Record<string, string> = {};
  let rest = text;
  for (const part of partsOf(pattern)) {
    const shape = shapeOf(part);
    const taken = shape ? shape.exec(rest)?.[0] : literal(part);
    if (taken === undefined || !rest.startsWith(taken)) return undefined;
    if (shape) byLetter[part[0]!] = taken;
    rest = rest.slice(taken.length);
  }
  if (rest) return undefined;
  const { y = '1970', M = '1', d = '1', H, h = '0', m = '0', s = '0', a = '', Z = '' } = byLetter;
  return `${fullYear(y)}-${pad(monthNumber(M))}-${pad(d)}T${pad(H ?? hourOfDay(h, a))}:${pad(m)}:${pad(s)}${Z}`;
}
