import type { Field } from '../../definition/types.js';
import { readTime } from '../../model/rules/time.js';
import { byEachWord } from '../shared/objects.js';
import { isOn, isSet, numberAt, textOf, type ElementReader, type LooparNode, type Walk } from './node.js';

/** The editor writes the second spelling. */
const skipsRule = ({ data }: LooparNode): boolean => isOn(data.no_validate_type) || isOn(data.not_validate_type);

const HOST = '(?:[\\p{L}\\p{N}](?:[\\p{L}\\p{N}\\-]{0,61}[\\p{L}\\p{N}])?\\.){1,30}\\p{L}{2,63}\\.?';
const PRIVATE = '(?:0|10|127|169\\.254|192\\.168|172\\.(?:1[6-9]|2\\d|3[01]))\\.';
const OCTET = '(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)';

/** The formats that are text with a rule. Each hint shows what fits, in any language. */
const TEXT_RULES = new Map<string, Field>(
  Object.entries({
    url: {
      pattern: `(?:(?:[hH][tT][tT][pP][sS]?|[fF][tT][pP])://)?(?:${HOST}|(?!${PRIVATE})(?:${OCTET}\\.){3}${OCTET})(?::\\d{1,5})?(?:[/?#]\\S*)?`,
      inputMode: 'url',
      placeholder: 'https://example.com',
    },
    phone: { pattern: '(?:\\(\\d{3}\\)|\\d{3})[\\-. ]?\\d{3}[\\-. ]?\\d{4}', inputMode: 'tel', help: '555-010-0199' },
    postalcode: { pattern: '[A-Za-z]\\d[A-Za-z][ \\-]?\\d[A-Za-z]\\d', help: 'A1A 1A1' },
    number: { pattern: '\\d+', inputMode: 'numeric', help: '0–9' },
    alpha: { pattern: '[A-Za-z]+', help: 'A–Z' },
    alphanumeric: { pattern: '[A-Za-z\\d]+', help: 'A–Z 0–9' },
    alphadash: { pattern: '[\\w\\-]+', help: 'A–Z 0–9 _ -' },
    alphadashspace: { pattern: '[\\w\\s\\-]+', help: 'A–Z 0–9 _ - ␣' },
  }),
);

export const toggle =
  (type: string): ElementReader =>
  () => ({ type, checkedValue: 1, uncheckedValue: 0 });

export const number =
  (type: string): ElementReader =>
  (node, walk) => ({
    type,
    min: numberAt(node, 'min', walk),
    max: numberAt(node, 'max', walk),
    increment: numberAt(node, 'step', walk) || undefined,
    decimals: type === 'currency' && !skipsRule(node) ? (numberAt(node, 'scale', walk) ?? 2) : undefined,
  });

function dateAt(node: LooparNode, key: string, walk: Walk): string | undefined {
  const written = node.data[key];
  if (!isSet(written)) return undefined;
  return written === 'today'
    ? written
    : (readTime('date', textOf(written)) ??
        void walk.say('warning', node, key, `"${key}" is no date such as 2031-04-09, and has no effect.`));
}

export const time =
  (type: string): ElementReader =>
  (node, walk) => {
    if (type === 'time') return { type };
    const [min, max] = [dateAt(node, 'min_date', walk), dateAt(node, 'max_date', walk)];
    const [notPast, notFuture] = [node.data.disable_past_dates, node.data.disable_future_dates].map((flag) =>
      isOn(flag) ? 'today' : undefined,
    );
    // Which of two limits is the nearer depends on the day, so both are kept.
    const rules = [...(min && notPast ? [{ min: notPast }] : []), ...(max && notFuture ? [{ max: notFuture }] : [])];
    return {
      type,
      min: min ?? notPast,
      max: max ?? notFuture,
      rules: rules.length ? rules : undefined,
      valueFormat: type === 'datetime' ? 'yyyy-MM-dd HH:mm:ss' : undefined,
    };
  };

export const file =
  (usual?: string): ElementReader =>
  (node, walk) => ({
    type: 'file',
    valueFormat: 'json',
    accept: textOf(node.data.accept) ?? usual,
    multiple: isOn(node.data.multiple) || undefined,
    maxSize: numberAt(node, 'maxSize', walk) || undefined,
  });

const BY_FORMAT = byEachWord<ElementReader>({
  'data text read_only mediumtext longtext json jsonb uuid': () => ({ type: 'text' }),
  email: (node) => (skipsRule(node) ? { type: 'text', inputMode: 'email' } : { type: 'text', format: 'email' }),
  password: () => ({ type: 'password' }),
  'int integer long_int bigint increments': number('integer'),
  'float double decimal percent': number('number'),
  currency: number('currency'),
  date: time('date'),
  'datetime date_time': time('datetime'),
  time: time('time'),
  boolean: toggle('checkbox'),
  blob: file(),
});

export const input: ElementReader = (node, walk) => {
  const written = textOf(node.data.format) ?? 'data';
  const format = written.toLowerCase();
  const reader = BY_FORMAT.get(format);
  if (reader) return reader(node, walk);
  const rule = TEXT_RULES.get(format);
  if (!rule) walk.say('warning', node, 'format', `the format "${written}" is not known, so it takes any text.`);
  return { type: 'text', ...(skipsRule(node) ? { inputMode: rule?.inputMode } : rule) };
};
