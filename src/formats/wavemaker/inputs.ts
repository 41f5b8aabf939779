/** Reads the WaveMaker widgets for text, numbers, toggles and files. */
import { own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { kindNamed } from '../../field-types/built-in.js';
import { exactly, isNumeric, shift } from '../../model/rules/decimal.js';
import type { WidgetAttributes } from './attributes.js';

/** What each `inputtype` makes of a text widget. */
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

/** The slots of WaveMaker's masks, as the form's spell them: a digit, a letter, or either. */
const MASK_SLOTS = { 9: '#', 0: '#', A: '@', a: '@', '*': '*' };

/** The most that `Intl` takes in every browser. */
const MOST_FRACTION_DIGITS = 20;

/** Text that starts with an integer, and text that is one. Fifteen digits always fit a double. */
const LEADING_INTEGER = /^\s*-?\d{1,15}(?!\d)/;
const WHOLE_INTEGER = /^-?\d{1,15}$/;

/** Turns a `displayformat` into a mask. The first escapes a character with a backslash, and the second with `!`. */
function toMask(format: string): string {
  return format.replace(/\\(.)|./gs, (token, escaped?: string) => {
    const slot = own(MASK_SLOTS, token) as string | undefined;
    return slot ?? (escaped ?? token).replace(/[#@*!]/, '!$&');
  });
}

/** Reads a number. Digits that a double would round stay text. */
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
  entry.warn('defaultvalue', `The default "${written.slice(0, 40)}" is no number, and is not used.`);
  return undefined;
}

function autocomplete(entry: WidgetAttributes): string | undefined {
  const written = entry.filled('autocomplete');
  if (written === 'true') return 'on';
  if (written === 'false') return 'off';
  return written;
}

const textMembers = (entry: WidgetAttributes): Field => ({
  maxLength: entry.number('maxchars'),
  pattern: entry.filled('regexp'),
  autocomplete: autocomplete(entry),
  default: entry.filled('defaultvalue'),
});

/** The `password` widget, whose text is never trimmed. */
export const readPassword = (entry: WidgetAttributes): Field => ({ type: 'password', ...textMembers(entry) });

/** The `text` widget, whose `inputtype` may make it another control. `holdsNumbers` is whether its data type does. */
export function readText(entry: WidgetAttributes, holdsNumbers: boolean): Field {
  const input = entry.word('inputtype', INPUT_TYPES) ?? {};
  const trim = entry.flag('autotrim') ?? true;
  const field = { ...textMembers(entry), type: 'text', ...input };
  if (field.type === 'number') {
    const number = { ...field, ...limits(entry), step: entry.number('step') };
    return holdsNumbers ? { ...number, default: numberDefault(entry) } : { ...number, valueFormat: 'string' };
  }
  if (kindNamed(field.type) === 'time')
    return { ...field, min: entry.filled('minvalue'), max: entry.filled('maxvalue') };
  if (field.type !== 'text') return field;

  const format = entry.filled('displayformat');
  const mask = format ? { mask: toMask(format), unmask: true } : {};
  // A month or a week, which a rule checks, is no number to hold between limits.
  const range = input.rules ? {} : { ...limits(entry), step: entry.number('step') };
  return { ...field, ...range, trim, ...mask };
}

/** The `textarea` widget. Any `limitdisplaytext` turns on the count of characters. */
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

/** How many decimals may be typed. WaveMaker's step is no grid: it limits only these, and a whole one not even that. */
function readDecimals(entry: WidgetAttributes, step: number | undefined): number | undefined {
  const decimalsOfStep = shift(step ?? 1).split('.')[1]?.length;
  const counts = [entry.number('decimalplaces'), decimalsOfStep].filter(
    (count): count is number => count !== undefined && count >= 0,
  );
  return counts.length ? Math.trunc(Math.min(...counts)) : undefined;
}

/** The `number` widget, as a field of this type. */
export function readNumber(entry: WidgetAttributes, type: string): Field {
  const increment = entry.number('step') || undefined;
  const decimals = readDecimals(entry, increment);
  const padded = entry.flag('trailingzero') && decimals ? Math.min(decimals, MOST_FRACTION_DIGITS) : undefined;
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

/** The `currency` widget: a number, in dollars unless it names a currency. */
export function readCurrency(entry: WidgetAttributes): Field {
  const code = entry.filled('currency') ?? 'USD';
  return {
    ...readNumber(entry, 'currency'),
    currency: /^[a-z]{3}$/i.test(code) ? code.toUpperCase() : entry.refuse('currency', 'an ISO code such as EUR'),
  };
}

/** The `slider` widget, from 0 to 100 unless it has limits. */
export function readSlider(entry: WidgetAttributes): Field {
  entry.decline(['showmarkers', 'markerlabeltext'], 'a slider shows its value, and no markers', 'false');
  return {
    type: 'slider',
    min: entry.number('minvalue') ?? 0,
    max: entry.number('maxvalue') ?? 100,
    increment: entry.number('step') || 1,
    default: numberDefault(entry),
  };
}

/** Attributes are text, so WaveMaker reads booleans and integers out of them. */
function toggleValue(written: unknown, integer: RegExp): unknown {
  if (typeof written !== 'string') return written;
  if (written === 'true') return true;
  if (written === 'false') return false;
  if (integer.test(written)) return parseInt(written, 10);
  return written || undefined;
}

/** The `checkbox` and `toggle` widgets, which may store any two values. */
export function readToggle(entry: WidgetAttributes, type: string): Field {
  return {
    type,
    checkedValue: toggleValue(entry.take('checkedvalue'), LEADING_INTEGER),
    uncheckedValue: toggleValue(entry.take('uncheckedvalue'), LEADING_INTEGER),
    caption: entry.filled('caption'),
    default: toggleValue(entry.take('defaultvalue'), WHOLE_INTEGER),
  };
}

/** `image` becomes `image/*`. */
const toMediaType = (kind: string): string => (kind.includes('/') ? kind : `${kind}/*`);

/** `pdf` and `*.pdf` become `.pdf`. A media type stays as it is. */
const toExtension = (written: string): string =>
  written.startsWith('.') || written.includes('/') ? written : `.${written.replace(/^\*\./, '')}`;

/** The `upload` widget, which accepts files by `filetype` and by `extensions`. */
export function readUpload(entry: WidgetAttributes): Field {
  const mediaTypes = entry.names('filetype')?.map(toMediaType) ?? [];
  const extensions = entry.names('extensions')?.map(toExtension) ?? [];
  const accept = [...mediaTypes, ...extensions].join(',') || undefined;
  return { type: 'file', accept, multiple: entry.flag('multiple') };
}

/** The `richtext` widget, whose value is HTML. */
export function readRichText(entry: WidgetAttributes): Field {
  entry.decline('height', 'the editor grows with its text');
  entry.decline('showpreview', 'the editor shows the text as it will look', 'false');
  return { type: 'richtext', default: entry.filled('defaultvalue') };
}
