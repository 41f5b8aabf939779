import { asText } from '../definition/data.js';
import type { Field } from '../definition/types.js';
import { signsOf } from '../i18n/numbers.js';
import { isNumeric, shift } from '../model/rules/decimal.js';

export const isPercent = ({ numberFormat }: Field): boolean => numberFormat?.style === 'percent';

const formats = new Map<string, Intl.NumberFormat>();

/** Options that `Intl` refuses, such as an unknown currency, are left out. */
function formatOf(lang: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = lang + asText(options);
  try {
    return formats.get(key) ?? formats.set(key, new Intl.NumberFormat(lang, options)).get(key)!;
  } catch {
    return formatOf(lang, { maximumFractionDigits: 20 });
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
  if (!isNumeric(value)) return asText(value);
  const options = optionsOf(spec);
  const digits = shift(value, isPercent(spec) ? 2 : 0);
  if (!options) return digits.replace('.', signsOf(lang).decimal);
  const { minimumFractionDigits, minimumIntegerDigits } = formatOf(lang, options).resolvedOptions();
  return formatOf(lang, {
    minimumFractionDigits,
    minimumIntegerDigits,
    maximumFractionDigits: 20,
    useGrouping: options.useGrouping,
  }).format(digits as `${number}`);
}

/** The currency or unit that stands before and after the number. */
export function affixes(spec: Field, lang: string): [before?: string, after?: string] {
  const options = optionsOf(spec);
  const parts = options ? formatOf(lang, options).formatToParts(2) : [];
  const at = parts.findIndex(({ type }) => /^(currency|unit|percentSign)$/.test(type));
  return at < parts.findIndex(({ type }) => type === 'integer') ? [parts[at]?.value] : [undefined, parts[at]?.value];
}
