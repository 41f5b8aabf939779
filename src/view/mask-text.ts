/** Respells a whole answer that autofill or a paste brings, so that a mask reads it as it was meant. */
import { plainCharacters } from '../i18n/numbers.js';
import type { Mask } from '../model/rules/mask.js';
import { pad } from '../model/rules/time.js';

const MONTH_FIRST = /^(?<month>\d\d?) ?[/.-] ?(?<year>\d\d|\d{4})$/;
const YEAR_FIRST = /^(?<year>\d{4})[/.-](?<month>\d\d?)$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
/** The groups of a number in North America, whose country code is 1. */
const NORTH_AMERICAN = '3,3,4';

/** How many slots stand together: `[2, 4]` for `##/####`. */
const groupsOf = ({ shape }: Mask): number[] => (shape.match(/_+/g) ?? []).map(({ length }) => length);

const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** A card's month and year, in the mask's order and with as many digits of the year as it takes. */
function expiryFor(mask: Mask, text: string): string {
  const { month, year } = (MONTH_FIRST.exec(text) ?? YEAR_FIRST.exec(text))?.groups ?? {};
  if (!month || !year) return text;
  const fullYear = year.padStart(4, '20');
  if (mask.size === 4) return mask.format(pad(month) + fullYear.slice(2));
  if (mask.size !== 6) return text;
  return mask.format(groupsOf(mask)[0] === 4 ? fullYear + pad(month) : pad(month) + fullYear);
}

/** A number that starts with its country code. Nothing where the mask is for another country, or may be. */
function internationalFor(mask: Mask, text: string): string | undefined {
  // In `+49 (0)30`, the zero is dialled only at home.
  const digits = digitsOf(text.replace('(0)', ''));
  if (!mask.shape.includes('+')) {
    const isAtHome = `${groupsOf(mask)}` === NORTH_AMERICAN && digits.length === mask.size + 1 && digits[0] === '1';
    return isAtHome ? mask.format(digits.slice(1)) : undefined;
  }
  const code = digitsOf(mask.shape.split('_')[0]!.replace('(0)', ''));
  if (!digits.startsWith(code)) return undefined;
  const filling = digits.slice(code.length);
  return mask.isFilledBy(filling) ? mask.format(filling) : text;
}

/** The text to put into an empty mask, or nothing where the mask would turn it into another answer. */
export function textForMask(mask: Mask, given: string, autocomplete = ''): string | undefined {
  const text = plainCharacters(given).trim().replace(/^tel:/i, '');
  if (!mask.isNumeric || mask.strip(text) !== undefined) return text;
  if (autocomplete.endsWith('cc-exp')) return expiryFor(mask, text);
  if (autocomplete.endsWith('cc-exp-year') && mask.size === 2) return text.replace(/^20(?=\d\d$)/, '');
  // The mask does not say whether its day or its month comes first.
  if (ISO_DATE.test(text) && `${groupsOf(mask)}` === '2,2,4') return undefined;
  if (/^\(?\+\d/.test(text) && digitsOf(text).length >= mask.size) return internationalFor(mask, text);
  if (`${groupsOf(mask)}` === NORTH_AMERICAN && digitsOf(text).length > mask.size) {
    return internationalFor(mask, text) ?? text;
  }
  // At home, a zero is dialled in the place of the country code.
  const isDialledAtHome = /^\+\d/.test(mask.shape) && text.startsWith('0') && digitsOf(text).length === mask.size + 1;
  return isDialledAtHome ? mask.format(digitsOf(text).slice(1)) : text;
}

/** Whether a text is several cells of a spreadsheet, which a mask would run together. */
export const isSeveralCells = (mask: Mask, text: string): boolean =>
  /[\t\r\n]/.test(text.trim()) || (text.includes('; ') && !mask.shape.includes(';'));
