/** Reads dates and times as a language writes them, such as `9.4.2031`, `Apr 9, 2031` or `2:05 PM`. */
import { pad, readTime } from '../../model/rules/time.js';

/** Its groups are the hours, the minutes, the seconds, and the `a` or `p` of a 12-hour clock. */
const CLOCK = /\b(\d\d?):(\d\d)(?::(\d\d))?(?:\s?([ap])\.?\s?m\.?)?$/i;
const LONGEST = 60;
const YEAR_DIGITS = 4;

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

function partsOf(lang: string, month: 'numeric' | 'short' | 'long', index: number): Intl.DateTimeFormatPart[] {
  const options = { day: 'numeric', month, year: 'numeric', calendar: 'gregory', timeZone: 'UTC' } as const;
  return new Intl.DateTimeFormat(lang, options).formatToParts(Date.UTC(2001, index, 1));
}

/** Reads the dates and times of one language. */
export class WrittenTime {
  /** `day`, `month` and `year`, in the language's order. */
  readonly #order: string[];
  /** The number of each month, by its short and its long name. */
  readonly #months = new Map<string, number>();
  /** The words that stand between the parts of a date, such as the Spanish `de`. */
  readonly #fillers = new Set<string>();

  constructor(lang: string) {
    const types = partsOf(lang, 'numeric', 0).map(({ type }): string => type);
    this.#order = types.filter((type) => ['day', 'month', 'year'].includes(type));
    for (let index = 0; index < 12; index++) {
      for (const { type, value } of [...partsOf(lang, 'short', index), ...partsOf(lang, 'long', index)]) {
        for (const word of wordsIn(value)) {
          if (type === 'literal') this.#fillers.add(word);
          else if (type === 'month') this.#months.set(word, index + 1);
        }
      }
    }
  }

  /** A `date`, `time` or `datetime` in the definition's spelling. Nothing where any part would be a guess. */
  read(type: string, written: string): string | undefined {
    const text = written.trim();
    if (text.length > LONGEST) return undefined;
    const clock = CLOCK.exec(text);
    const dateText = text.slice(0, clock?.index).trim();
    const date = dateText && this.#date(dateText);
    const time = clock ? timeOf(clock) : '';
    if (date === undefined || time === undefined) return undefined;
    return readTime(type, [date, time].filter(Boolean).join('T'));
  }

  #date(text: string): string | undefined {
    const numbers: string[] = text.match(/\d+/g) ?? [];
    const [name, ...others] = wordsIn(text).filter((word) => !this.#fillers.has(word));
    const usual = numbers[0]?.length === YEAR_DIGITS ? ['year', 'month', 'day'] : this.#order;
    const order = usual.filter((part) => !name || part !== 'month');
    if (others.length || numbers.length !== order.length) return undefined;
    const { year, month, day } = Object.fromEntries(order.map((part, index) => [part, numbers[index]!]));
    const monthNumber = name ? this.#months.get(name) : month;
    // Two digits leave the century open.
    return monthNumber && year!.length === YEAR_DIGITS ? `${year}-${pad(monthNumber)}-${pad(day!)}` : undefined;
  }
}

function timeOf([, hours, minutes, seconds = '00', half]: RegExpExecArray): string | undefined {
  if (!half) return `${pad(hours!)}:${minutes}:${seconds}`;
  if (Number(hours) > 12) return undefined;
  const afternoon = half.toLowerCase() === 'p' ? 12 : 0;
  return `${pad((Number(hours) % 12) + afternoon)}:${minutes}:${seconds}`;
}
