/**
 * Reads Loopar's `input` element, whose `format` chooses the control, and the controls that other elements share with
 * it.
 */
import type { Field, Rule } from '../../definition/types.js';
import { readTime } from '../../model/rules/time.js';
import { isOn, isSet, numberAt, textOf, type ElementReader, type LooparNode, type Walk } from './node.js';

/** Whether the check of the format is turned off. The editor writes the second spelling. */
const skipsRule = ({ data }: LooparNode): boolean => isOn(data.no_validate_type) || isOn(data.not_validate_type);

// The parts of a web address. Its host is a domain name, or an IPv4 address that is not a private one.
const SCHEME = '(?:[hH][tT][tT][pP][sS]?|[fF][tT][pP])://';
const DOMAIN = '(?:[\\p{L}\\p{N}](?:[\\p{L}\\p{N}\\-]{0,61}[\\p{L}\\p{N}])?\\.){1,30}\\p{L}{2,63}\\.?';
const PRIVATE_IP = '(?:0|10|127|169\\.254|192\\.168|172\\.(?:1[6-9]|2\\d|3[01]))\\.';
const OCTET = '(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)';
const PUBLIC_IP = `(?!${PRIVATE_IP})(?:${OCTET}\\.){3}${OCTET}`;

/** The formats that are text with a pattern. Each hint is an example, so that it needs no translation. */
const TEXT_RULES = new Map<string, Field>(
  Object.entries({
    url: {
      pattern: `(?:${SCHEME})?(?:${DOMAIN}|${PUBLIC_IP})(?::\\d{1,5})?(?:[/?#]\\S*)?`,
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

/** A reader for a checkbox or a switch, which Loopar stores as 1 or 0. */
export const toggle =
  (type: string): ElementReader =>
  () => ({ type, checkedValue: 1, uncheckedValue: 0 });

/** A reader for a number of this type. */
export const number =
  (type: string): ElementReader =>
  (node, walk) => ({
    type,
    min: numberAt(node, 'min', walk),
    max: numberAt(node, 'max', walk),
    increment: numberAt(node, 'step', walk) || undefined,
    decimals: type === 'currency' && !skipsRule(node) ? (numberAt(node, 'scale', walk) ?? 2) : undefined,
  });

/** Reads a limit, which is an ISO date or `today`. */
function dateAt(node: LooparNode, key: string, walk: Walk): string | undefined {
  const written = node.data[key];
  if (!isSet(written)) return undefined;
  if (written === 'today') return written;
  const date = readTime('date', textOf(written));
  if (!date) walk.say('warning', node, key, `"${key}" is no date such as 2031-04-09, and has no effect.`);
  return date;
}

function dateLimits(node: LooparNode, walk: Walk): Field {
  const min = dateAt(node, 'min_date', walk);
  const max = dateAt(node, 'max_date', walk);
  const notBefore = isOn(node.data.disable_past_dates) ? 'today' : undefined;
  const notAfter = isOn(node.data.disable_future_dates) ? 'today' : undefined;
  // Whether a fixed date or today is the nearer limit depends on the day, so both are kept.
  const rules: Rule[] = [];
  if (min && notBefore) rules.push({ min: notBefore });
  if (max && notAfter) rules.push({ max: notAfter });
  return { min: min ?? notBefore, max: max ?? notAfter, rules: rules.length ? rules : undefined };
}

/** A reader for a date, a time or both. */
export const time =
  (type: 'date' | 'time' | 'datetime'): ElementReader =>
  (node, walk) => {
    if (type === 'time') return { type };
    return { type, ...dateLimits(node, walk), valueFormat: type === 'datetime' ? 'yyyy-MM-dd HH:mm:ss' : undefined };
  };

/** A reader for files, which Loopar stores as JSON text. `usualAccept` holds where the node has no `accept`. */
export const file =
  (usualAccept?: string): ElementReader =>
  (node, walk) => ({
    type: 'file',
    valueFormat: 'json',
    accept: textOf(node.data.accept) ?? usualAccept,
    multiple: isOn(node.data.multiple) || undefined,
    maxSize: numberAt(node, 'maxSize', walk) || undefined,
  });

const text: ElementReader = () => ({ type: 'text' });

/** The formats that choose a control. */
const BY_FORMAT = new Map(
  Object.entries<ElementReader>({
    data: text,
    text,
    read_only: text,
    mediumtext: text,
    longtext: text,
    json: text,
    jsonb: text,
    uuid: text,
    email: (node) => (skipsRule(node) ? { type: 'text', inputMode: 'email' } : { type: 'text', format: 'email' }),
    password: () => ({ type: 'password' }),
    int: number('integer'),
    integer: number('integer'),
    long_int: number('integer'),
    bigint: number('integer'),
    increments: number('integer'),
    float: number('number'),
    double: number('number'),
    decimal: number('number'),
    percent: number('number'),
    currency: number('currency'),
    date: time('date'),
    datetime: time('datetime'),
    date_time: time('datetime'),
    time: time('time'),
    boolean: toggle('checkbox'),
    blob: file(),
  }),
);

/** Reads an `input` element. One whose format is not known takes any text. */
export const input: ElementReader = (node, walk) => {
  const written = textOf(node.data.format) ?? 'data';
  const format = written.toLowerCase();
  const reader = BY_FORMAT.get(format);
  if (reader) return reader(node, walk);
  const rule = TEXT_RULES.get(format);
  if (!rule) walk.say('warning', node, 'format', `the format "${written}" is not known, so it takes any text.`);
  return { type: 'text', ...(skipsRule(node) ? { inputMode: rule?.inputMode } : rule) };
};
