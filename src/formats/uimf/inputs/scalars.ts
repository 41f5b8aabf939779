/** The UIMF components that hold one simple value: text, a number, a date, a flag or an amount of money. */
import { asText, isEmpty, isRecord, own } from '../../../definition/data.js';
import type { Field } from '../../../definition/types.js';
import { needsConfirmation } from '../confirmation.js';
import { patternOf } from '../custom-properties.js';
import type { InputReading } from '../input-reading.js';
import { BARE, unwrap, wrap, wrappedIn, type InputComponent } from '../input-type.js';
import { flagOf, member, numberOf, textIn } from '../members.js';
import type { InputFieldMetadata } from '../metadata.js';

/** A double keeps any number of up to this many digits exactly. */
const EXACT_DIGITS = 15;

/** Turns digits into a number, unless one of them might be lost. Anything else stays as it is. */
export function toNumber(value: unknown): unknown {
  if (typeof value !== 'string' || value.replace(/\D/g, '').length > EXACT_DIGITS) return value;
  return numberOf(value) ?? value;
}

/** Turns a day into the instant that each generation's own client sends for it. An instant stays as it is. */
export function toInstant(day: unknown, { generation }: InputFieldMetadata): unknown {
  if (typeof day !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(day)) return day;
  return generation === 1 ? `${day}T07:00:00.000Z` : `${day}T00:00:00.000Z`;
}

/** The date of an ISO instant, as it is written. */
export const toDay = (instant: unknown): string => asText(instant).replace(/T.*/, '');

/** The limits of a number, from `numberConfig` in generation 1, and from `number` in generation 2. */
export function numberLimits(reading: InputReading): Field {
  const config = reading.get('numberConfig', 'number');
  const step = numberOf(member(config, 'step')) || reading.number('step') || undefined;
  return {
    min: numberOf(member(config, 'minValue')),
    max: numberOf(member(config, 'maxValue')),
    step,
    decimals: reading.number('precision'),
  };
}

/** A default is an ISO date, or a number of days from today, such as `now + 7`. */
function dateField(reading: InputReading): Field {
  const written = reading.text('defaultValue') ?? '';
  const relative = /^now\s*([+-]\s*\d+)?$/i.exec(written);
  if (relative) {
    const days = Number(relative[1]?.replace(/\s/g, '') ?? 0);
    return { type: 'date', default: undefined, defaultFrom: `addDays(today(), ${days})` };
  }
  // Any other text is the id of an output, which a client fills in from the response.
  return { type: 'date', default: /^\d{4}-/.test(written) ? toDay(written) : undefined };
}

function booleanField(reading: InputReading): Field {
  const initial = reading.flag('default-checked', 'defaultValue');
  const { yes, no } = reading.form.words;
  // A required boolean is one that can't be null: unchecked is an answer.
  if (isCheckbox(reading.input)) return { type: 'checkbox', required: false, default: initial ?? false };
  return {
    type: 'select',
    default: initial,
    options: [
      { value: true, label: yes },
      { value: false, label: no },
    ],
  };
}

const isCheckbox = (input: InputFieldMetadata): boolean =>
  input.required || input.getSetting('default-checked') !== undefined;

function passwordField(reading: InputReading): Field {
  const config = reading.get('passwordInputConfig');
  const description = textIn(config, 'regexDescription') || undefined;
  const pattern = patternOf(reading, textIn(config, 'regex'), 'passwordInputConfig');
  const autocomplete = pattern || needsConfirmation(reading.input) ? 'new-password' : 'current-password';
  return {
    type: 'password',
    pattern,
    autocomplete,
    help: description,
    messages: description ? { pattern: description } : undefined,
  };
}

/** Addresses with commas or semicolons between them. */
const MANY_EMAILS = '\\s*[^\\s@,;]+@[^\\s@,;]+(\\s*[,;]\\s*[^\\s@,;]+@[^\\s@,;]+)*\\s*';

function emailField(reading: InputReading): Field {
  if (reading.flag('multiple')) return { type: 'text', inputMode: 'email', pattern: MANY_EMAILS };
  return { type: 'text', format: 'email' };
}

/** A value that is posted bare may still come as `{value}`, as when it is bound to an output. */
const unwrapIfWrapped = (value: unknown): unknown =>
  isRecord(value) && member(value, 'value') !== undefined ? unwrap(value) : value;

const postedBare = { ...BARE, fromWire: unwrapIfWrapped };
const postedAsValue = wrappedIn('value');

const consent: InputComponent = {
  field: (reading) => ({ type: 'checkbox', caption: reading.text('label'), description: reading.text('explanation') }),
  toWire: (answer, input) => (answer == null ? null : wrap(input, { consented: answer })),
  fromWire(value) {
    const consented = unwrap(value, 'consented');
    return flagOf(consented) ?? consented;
  },
};

/** The answer is `{amount, currency}`, of which only the amount is typed. */
const money: InputComponent = {
  field: (reading) => ({ type: 'number', path: ['amount'], decimals: reading.number('precision') }),
  toWire(answer, input) {
    const amount = own(answer, 'amount');
    if (isEmpty(amount)) return null;
    return wrap(input, { amount, currency: own(answer, 'currency') ?? input.getSetting('currency') });
  },
  fromWire: (value) => ({
    amount: toNumber(unwrap(value, 'amount')),
    currency: member(value, 'currency') ?? undefined,
  }),
  isComposite: true,
};

/** By the component's name. */
export const SCALARS: Record<string, InputComponent> = {
  text: {
    ...postedBare,
    field: (reading) => ({ type: reading.flag('multiline') || reading.flag('auto-resize') ? 'textarea' : 'text' }),
  },
  number: {
    ...postedBare,
    field: (reading) => ({ type: 'number', ...numberLimits(reading) }),
    fromWire: (value) => toNumber(unwrapIfWrapped(value)),
  },
  boolean: {
    field: booleanField,
    toWire: (answer, input) => answer ?? (isCheckbox(input) ? false : null),
    fromWire: (value) => flagOf(unwrapIfWrapped(value)) ?? value,
  },
  // Despite its name, this asks for a day alone.
  datetime: {
    ...postedBare,
    field: dateField,
    toWire: (answer, input) => toInstant(answer, input) ?? null,
    toText: toDay,
  },
  date: { ...postedBare, field: dateField, toText: toDay },
  textarea: { ...postedAsValue, field: () => ({ type: 'textarea' }) },
  email: { ...postedAsValue, field: emailField },
  password: { ...postedAsValue, field: passwordField },
  'rich-text-editor': { ...postedAsValue, field: () => ({ type: 'richtext' }) },
  'json-object': { ...postedAsValue, field: () => ({ type: 'json' }), isComposite: true },
  consent,
  money,
};
