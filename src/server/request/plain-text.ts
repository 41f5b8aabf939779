/** What the text of a single entry stands for, in a post that carries no types. */
import type { CheckedField } from '../../definition/check.js';
import { asText, getOrAdd, isComposite, isList, isRecord } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { exactly, isNumeric, shift } from '../../model/rules/decimal.js';
import { readJson } from '../../view/read-json.js';

/** A number as JavaScript writes it. Its lengths are bounded, so that writing its digits out stays cheap. */
export const NUMBER = /^-?(\d{1,400}(\.\d{0,400})?|\.\d{1,400})(e[+-]?\d{1,3})?$/;

const ON_WORDS = ['on', 'true', '1'];
const OFF_WORDS = ['off', 'false', '0'];

/** The number in a text, or the text where it holds none. */
export function toNumber(text: string): unknown {
  if (!NUMBER.test(text)) return text;
  const digits = shift(text);
  if (!isNumeric(digits)) return text;
  const isFloat = text.includes('e') && Number.isFinite(Number(text));
  return isFloat ? Number(text) : exactly(digits);
}

/** The value of a toggle, by its own values or by the usual words. Any other text gives nothing. */
export function toToggleValue(text: string, spec: CheckedField): unknown {
  const { checkedValue = true, uncheckedValue = false } = spec;
  if (text === asText(uncheckedValue)) return uncheckedValue;
  if (text === asText(checkedValue) || ON_WORDS.includes(text.toLowerCase())) return checkedValue;
  return OFF_WORDS.includes(text.toLowerCase()) ? uncheckedValue : undefined;
}

/** The JSON in a text, or the text where it holds none, or a number that would be rounded. */
export function fromJson(text: string): unknown {
  const parsed = readJson(text);
  return 'value' in parsed && parsed.value !== undefined ? parsed.value : text;
}

/** What a posted value most likely was: each text that a number or a boolean is written as becomes that. */
export function toLikelyValue(posted: unknown): unknown {
  if (isList(posted)) return posted.map(toLikelyValue);
  if (isRecord(posted)) {
    return Object.fromEntries(Object.entries(posted).map(([key, member]) => [key, toLikelyValue(member)]));
  }
  if (posted === 'true' || posted === 'false') return posted === 'true';
  const number = typeof posted === 'string' ? Number(posted) : NaN;
  return Number.isFinite(number) && String(number) === posted ? number : posted;
}

/** What is left of a value after it was posted: every part is text, and a list of one looks like its item. */
export function asPosted(value: unknown): string {
  const textOf = (part: unknown): string => asText(part).replace(/\r\n?/g, '\n');
  return JSON.stringify(value ?? null, (_key, part: unknown) => {
    if (isList(part) && part.length === 1 && !isComposite(part[0])) return textOf(part[0]);
    return isComposite(part) ? part : textOf(part);
  });
}

/** For each list of options, those that are posted alike. Without it, each ticked option would search all. */
const postedAlike = new WeakMap<readonly Option[], Map<string, Option[]>>();

function byPostedText(options: readonly Option[]): Map<string, Option[]> {
  const found = new Map<string, Option[]>();
  for (const option of options) getOrAdd(found, asPosted(option.value), () => []).push(option);
  return found;
}

/** The option that has this value, or else the first that would be posted like it. */
export function findPostedOption(options: readonly Option[], posted: unknown): Option | undefined {
  if (!options.length || posted === undefined || posted instanceof Blob) return undefined;
  const alike = getOrAdd(postedAlike, options, () => byPostedText(options)).get(asPosted(posted)) ?? [];
  return alike.find(({ value }) => value === posted) ?? alike[0];
}
