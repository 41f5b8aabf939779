/** Writes numbers that have a currency, a unit or another `numberFormat`, in the page's language. */
import { asText } from '../definition/data.js';
import type { Field } from '../definition/types.js';
import { signsOf } from '../i18n/numbers.js';
import { isNumeric, shift } from '../model/rules/decimal.js';
import { plainNumberText } from './plain-number.js';

/** The most decimals that `Intl` shows in every browser. */
const ALL_DECIMALS = 20;
const AFFIX_PARTS = ['currency', 'unit', 'percentSign'];

/** The power of ten between a field's value and its text: 2 where 0.5 is shown as 50%. */
export const scaleOf = ({ numberFormat }: Field): number => (numberFormat?.style === 'percent' ? 2 : 0);

/** Making a format is slow, so each is kept. */
const formats = new Map<string, Intl.NumberFormat>();

/** Options that `Intl` refuses, such as an unknown currency, are left out. */
function formatOf(lang: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = lang + asText(options);
  try {
    if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(lang, options));
    return formats.get(key)!;
  } catch {
    return formatOf(lang, { maximumFractionDigits: ALL_DECIMALS });
  }
}

const optionsOf = ({ currency, numberFormat }: Field): Intl.NumberFormatOptions | undefined =>
  currency ? { style: 'currency', currency, ...numberFormat } : numberFormat;

/** The number as it is read, with its currency or unit. */
export function answerText(value: unknown, spec: Field, lang: string): string {
  const options = optionsOf(spec);
  return isNumeric(value) && options ? formatOf(lang, options).format(value as number) : editText(value, spec, lang);
}

/** The number as it is edited. No digit is rounded away, as saving the text would then change the value. */
export function editText(value: unknown, spec: Field, lang: string): string {
  const options = optionsOf(spec);
  if (!options || !isNumeric(value)) return plainNumberText(value, lang);
  const { minimumFractionDigits, minimumIntegerDigits } = formatOf(lang, options).resolvedOptions();
  const format = formatOf(lang, {
    minimumFractionDigits,
    minimumIntegerDigits,
    maximumFractionDigits: ALL_DECIMALS,
    useGrouping: options.useGrouping,
  });
  return format.format(shift(value, scaleOf(spec)) as `${number}`);
}

/** The currency or unit that stands before and after the number. */
export function affixes(spec: Field, lang: string): [before?: string, after?: string] {
  const options = optionsOf(spec);
  // Two of a unit, so that its name is in the plural.
  const parts = options ? formatOf(lang, options).formatToParts(2) : [];
  const affixAt = parts.findIndex((part) => AFFIX_PARTS.includes(part.type));
  const digitsAt = parts.findIndex((part) => part.type === 'integer');
  const affix = parts[affixAt]?.value;
  return affixAt < digitsAt ? [affix] : [undefined, affix];
}

/** The percent signs of Latin, East Asian and Arabic keyboards. */
const PERCENT_SIGNS = ['%', '％', '٪'];
const DIGIT = /\p{Nd}/u;

/** A sign between digits stays, as `1m50` is not 150. */
function withoutSign(text: string, sign: string): string {
  const at = text.indexOf(sign);
  if (at < 0) return text;
  const before = text.slice(0, at);
  const after = text.slice(at + sign.length);
  return DIGIT.test(before) && DIGIT.test(after) ? text : before + after;
}

/** Takes off the currency or unit that a pasted amount brings along. A sign alone stays, as text that is no number. */
export function withoutAffixes(text: string, spec: Field, lang: string): string {
  const signs = new Set([optionsOf(spec)?.currency, ...affixes(spec, lang), ...(scaleOf(spec) ? PERCENT_SIGNS : [])]);
  let bare = text;
  for (const sign of signs) if (sign) bare = withoutSign(bare, sign);
  return bare.trim() ? bare : text;
}

/** For a text whose thousands separators the form has written itself. After an edit they may stand anywhere. */
export const withoutGroups = (text: string, lang: string): string => text.replaceAll(signsOf(lang).group, '');

/** Whether text that is put into an amount leaves it with the form's own thousands separators alone. */
export const addsNoGroup = (inserted: string, lang: string): boolean => !inserted.includes(signsOf(lang).group);

/**
 * Whether a posted text is the shown one, edited among its separators. No keys are seen on a server, so an edit that
 * could as well be a new number, such as `1,5` for `1,500`, does not count.
 */
export function isEditOf(shown: string, text: string, lang: string): boolean {
  const shortest = Math.min(shown.length, text.length);
  let start = 0;
  let end = 0;
  while (start < shortest && shown[start] === text[start]) start++;
  while (start + end < shortest && shown.at(-1 - end) === text.at(-1 - end)) end++;
  const inserted = text.slice(start, text.length - end);
  const removed = shown.length - start - end;
  const isClear = removed <= 1 || text.includes(signsOf(lang).decimal);
  return isClear && addsNoGroup(inserted, lang);
}
