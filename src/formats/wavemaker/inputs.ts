import { own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { exactly, isNumeric, shift } from '../../model/rules/decimal.js';
import type { WidgetAttributes } from './attributes.js';

const INPUT_TYPES: Record<string, Field> = {
  text: {},
  password: { type: 'password' },
  search: { inputMode: 'search' },
  tel: { format: 'tel' },
  url: { format: 'url' },
  email: { format: 'email' },
  number: { type: 'number' },
  color: { type: 'color' },
  date: { type: 'date' },
  time: { type: 'time', valueFormat: 'HH:mm' },
  'datetime-local': { type: 'datetime', valueFormat: "yyyy-MM-dd'T'HH:mm" },
  month: { placeholder: 'yyyy-mm', rules: [{ pattern: '\\d{4}-(0[1-9]|1[0-2])' }] },
  week: { placeholder: 'yyyy-Www', rules: [{ pattern: '\\d{4}-W(0[1-9]|[1-4]\\d|5[0-3])' }] },
};

const MASK_SLOTS = { 9: '#', 0: '#', A: '@', a: '@', '*': '*' };

/** `9` is a digit, `A` a letter and `*` either; a backslash escapes. */
const toMask = (format: string): string =>
  format.replace(
    /\\(.)|./gs,
    (char, escaped?: string) =>
      (own(MASK_SLOTS, char) as string | undefined) ?? (escaped ?? char).replace(/[#@*!]/, '!$&'),
  );

/** Digits that a double would round stay text. */
function numeric(entry: WidgetAttributes, key: string): number | string | undefined {
  const written = entry.take(key);
  return typeof written === 'string' && isNumeric(written) ? exactly(written) : entry.number(key);
}

const limits = (entry: WidgetAttributes): Field => ({
  min: numeric(entry, 'minvalue'),
  max: numeric(entry, 'maxvalue'),
});

function numberDefault(entry: WidgetAttributes): unknown {
  const written = entry.take('defaultvalue');
  if (typeof written !== 'string' || Number.isFinite(Number(written))) return numeric(entry, 'defaultvalue');
  return entry.warn('defaultvalue', `The default "${written.slice(0, 40)}" is no number, and is not used.`);
}

function autocomplete(entry: WidgetAttributes): string | undefined {
  const written = entry.filled('autocomplete');
  return written === 'true' ? 'on' : written === 'false' ? 'off' : written;
}

const textMembers = (entry: WidgetAttributes): Field => ({
  maxLength: entry.number('maxchars'),
  pattern: entry.filled('regexp'),
  autocomplete: autocomplete(entry),
  default: entry.filled('defaultvalue'),
});

export const readPassword = (entry: WidgetAttributes): Field => ({ type: 'password', ...textMembers(entry) });

export function readText(entry: WidgetAttributes, holdsNumbers: boolean): Field {
  const input = entry.word('inputtype', INPUT_TYPES) ?? {};
  const trim = entry.flag('autotrim') ?? true;
  const field = { ...textMembers(entry), type: 'text', ...input };
  if (field.type === 'number') {
    return {
      ...field,
      ...limits(entry),
      step: entry.number('step'),
      ...(holdsNumbers ? { default: numberDefault(entry) } : { valueFormat: 'string' }),
    };
  }
  if (/^(date|time)/.test(field.type))
    return { ...field, min: entry.filled('minvalue'), max: entry.filled('maxvalue') };
  if (field.type !== 'text') return field;
  const format = entry.filled('displayformat');
  const range = input.rules ? {} : { ...limits(entry), step: entry.number('step') };
  return { ...field, ...range, trim, ...(format && { mask: toMask(format), unmask: true }) };
}

export function readTextarea(entry: WidgetAttributes): Field {
  const counter = !!entry.take('limitdisplaytext');
  if (counter) entry.warn('limitdisplaytext', 'The count of characters is shown in the form’s own words.');
  return {
    ...textMembers(entry),
    type: 'textarea',
    trim: entry.flag('autotrim') ?? true,
    counter: counter || undefined,
  };
}

export function readNumber(entry: WidgetAttributes, type: string): Field {
  const increment = entry.number('step') || undefined;
  // A step is no grid: it limits only how many decimals there are, and a whole one not even that.
  const places = [entry.number('decimalplaces'), shift(increment ?? 1).split('.')[1]?.length].filter(
    (count) => count !== undefined && count >= 0,
  ) as number[];
  const decimals = places.length ? Math.trunc(Math.min(...places)) : undefined;
  const padded = entry.flag('trailingzero') && decimals ? Math.min(decimals, 20) : undefined;
  entry.decline('inputmode', 'digits are typed from the left', 'natural');
  return {
    type,
    ...limits(entry),
    increment,
    decimals,
    pattern: entry.filled('regexp'),
    maxLength: entry.number('maxchars'),
    numberFormat: padded ? { minimumFractionDigits: padded, maximumFractionDigits: padded } : undefined,
    default: numberDefault(entry),
  };
}

export function readCurrency(entry: WidgetAttributes): Field {
  const code = entry.filled('currency') ?? 'USD';
  return {
    ...readNumber(entry, 'currency'),
    currency: /^[a-z]{3}$/i.test(code) ? code.toUpperCase() : entry.refuse('currency', 'an ISO code such as EUR'),
  };
}

export function readSlider(entry: WidgetAttributes): Field {
  entry.decline('showmarkers markerlabeltext', 'a slider shows its value, and no markers', 'false');
  return {
    type: 'slider',
    min: entry.number('minvalue') ?? 0,
    max: entry.number('maxvalue') ?? 100,
    increment: entry.number('step') || 1,
    default: numberDefault(entry),
  };
}

/** Attributes are text, so the original reads booleans and integers out of them. */
function toggleValue(written: unknown, integer: RegExp): unknown {
  if (typeof written !== 'string') return written;
  return written === 'true' || written === 'false'
    ? written === 'true'
    : integer.test(written)
      ? parseInt(written, 10)
      : written || undefined;
}

export function readToggle(entry: WidgetAttributes, type: string): Field {
  const [checkedValue, uncheckedValue] = ['checkedvalue', 'uncheckedvalue'].map((key) =>
    toggleValue(entry.take(key), /^\s*-?\d{1,15}(?!\d)/),
  );
  return {
    type,
    checkedValue,
    uncheckedValue,
    caption: entry.filled('caption'),
    default: toggleValue(entry.take('defaultvalue'), /^-?\d{1,15}$/),
  };
}

export function readUpload(entry: WidgetAttributes): Field {
  const kinds = entry.names('filetype')?.map((kind) => (kind.includes('/') ? kind : `${kind}/*`)) ?? [];
  const endings =
    entry.names('extensions')?.map((ending) => (/^\.|\//.test(ending) ? ending : `.${ending.replace(/^\*\./, '')}`)) ??
    [];
  return { type: 'file', accept: [...kinds, ...endings].join(',') || undefined, multiple: entry.flag('multiple') };
}

export function readRichText(entry: WidgetAttributes): Field {
  entry.decline('height', 'the editor grows with its text');
  entry.decline('showpreview', 'the editor shows the text as it will look', 'false');
  return { type: 'richtext', default: entry.filled('defaultvalue') };
}
