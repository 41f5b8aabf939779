/** Reads and writes a number that has no currency or unit, in the page's language. */
import { asText } from '../definition/data.js';
import { readNumber, signsOf } from '../i18n/numbers.js';
import { error } from '../model/issue.js';
import { exactly, isNumeric, shift } from '../model/rules/decimal.js';
import type { Parsed } from './parsed.js';

/** The number with every digit and no grouping. Any other value is shown as it is. */
export const plainNumberText = (value: unknown, lang: string): string =>
  isNumeric(value) ? shift(value).replace('.', signsOf(lang).decimal) : asText(value);

/** How the text in a box is read as a number. */
export interface NumberReading {
  /** The power of ten between the value and its text: 2 for a percentage. */
  scale?: number;
  /** Words the issue as "Enter a whole number". */
  isWhole?: boolean;
}

/** The number that a text stands for. Blank text is no answer. */
export function readPlainNumber(text: string, lang: string, { scale = 0, isWhole }: NumberReading = {}): Parsed {
  if (!text.trim()) return { value: undefined };
  const read = readNumber(text, lang);
  const digits = read && shift(read, -scale);
  if (!isNumeric(digits)) return { issue: error(isWhole ? 'integer' : 'number') };
  // Written with an exponent, a large number is a measure, and not a long code.
  return { value: exactly(digits, read!.includes('e') ? Number.MAX_VALUE : undefined) };
}
