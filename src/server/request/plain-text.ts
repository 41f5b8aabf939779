/** What the text of a single entry stands for, in a post that carries no types. */
import type { CheckedField } from '../../definition/check.js';
import { asText, isComposite, isList } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { exactly, isNumeric, shift } from '../../model/rules/decimal.js';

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

/** The JSON in a text, or the text where it holds none. */
export function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** What is left of a value after it was posted: every part is text, and a list of one looks like its item. */
function asPosted(value: unknown): string {
  return JSON.stringify(value ?? null, (_key, part: unknown) => {
    if (isList(part) && part.length === 1 && !isComposite(part[0])) return asText(part[0]);
    return isComposite(part) ? part : asText(part);
  });
}

/** The option that has this value, or else the first that would be posted like it. */
export function findPostedOption(options: readonly Option[], posted: unknown): Option | undefined {
  const looksAlike = ({ value }: Option): boolean =>
    isComposite(posted) ? asPosted(value) === asPosted(posted) : asText(value) === posted;
  return options.find(({ value }) => value === posted) ?? options.find(looksAlike);
}
