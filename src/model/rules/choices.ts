/** Which option, or which state of a toggle, a stored value stands for. */
import { asText, equal, getOrAdd, isRecord, own } from '../../definition/data.js';
import type { Field, Option } from '../../definition/types.js';

/** From this many options on, a list gets an index, so that many answers among many options stay cheap. */
const MANY_OPTIONS = 50;
const indexes = new WeakMap<readonly Option[], Map<unknown, Option>>();

/** Of options with one value, the first counts. */
const indexOf = (options: readonly Option[]): Map<unknown, Option> =>
  getOrAdd(indexes, options, () => new Map(options.map((option) => [option.value, option] as const).reverse()));

/** The option that a value stands for. A lenient match compares text, in any letter case. */
export function findOption(
  options: readonly Option[],
  value: unknown,
  { compareBy }: Field,
  lenient?: boolean,
): Option | undefined {
  if (value === undefined) return undefined;
  const isIndexed = options.length >= MANY_OPTIONS && typeof value !== 'object';
  const exact = isIndexed
    ? indexOf(options).get(value)
    : options.find((option) =>
        compareBy && isRecord(value)
          ? compareBy.every((key) => equal(own(option.value, key), own(value, key)))
          : equal(option.value, value),
      );
  if (exact || !lenient || typeof value === 'object') return exact;
  const text = asText(value).toLowerCase();
  return options.find((option) => asText(option.value).toLowerCase() === text);
}

/** What a lenient form also takes for on and for off. */
const ON_TEXTS = ['true', '1'];
const OFF_TEXTS = ['false', '0'];

/** On, off, or `undefined` for a value that is neither. */
export function toggleState(
  value: unknown,
  { checkedValue = true, uncheckedValue = false }: Field,
  lenient?: boolean,
): boolean | undefined {
  const means = (wanted: unknown, texts: string[]): boolean =>
    equal(value, wanted) || (!!lenient && (asText(value) === asText(wanted) || texts.includes(asText(value))));
  if (means(checkedValue, ON_TEXTS)) return true;
  return means(uncheckedValue, OFF_TEXTS) ? false : undefined;
}
