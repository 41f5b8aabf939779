import { asText, isEmpty, isList, isRecord, own } from '../../../definition/data.js';
import type { Field } from '../../../definition/types.js';
import { needsConfirmation } from '../confirmation.js';
import { patternOf } from '../custom-properties.js';
import type { InputReading } from '../input-reading.js';
import { BARE, unwrap, wrap, wrappedIn, type InputComponent } from '../input-type.js';
import { flagOf, listOf, member, numberOf, textIn } from '../members.js';
import type { InputFieldMetadata } from '../metadata.js';

/** Text becomes a number only where no digit is lost. */
export const toNumber = (value: unknown): unknown =>
  typeof value === 'string' && numberOf(value) !== undefined && value.replace(/\D/g, '').length < 16 ? +value : value;

/** A day goes out as the instant that each generation's own client sends. One that came as an instant goes back as it was. */
export const toInstant = (day: unknown, { generation }: InputFieldMetadata): unknown =>
  typeof day === 'string' && /^\d{4}-\d\d-\d\d$/.test(day)
    ? `${day}T${generation === 1 ? '07' : '00'}:00:00.000Z`
    : day;

export const toDay = (instant: unknown): string => asText(instant).replace(/T.*/, '');

/** `numberConfig` in generation 1, and `number` in generation 2. */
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

function dateField(reading: InputReading): Field {
  const written = reading.text('defaultValue') ?? '';
  const [isRelative, days = '0'] = /^now\s*([+-]\s*\d+)?$/i.exec(written) ?? [];
  if (isRelative)
    return { type: 'date', default: undefined, defaultFrom: `addDays(today(), ${Number(days.replace(/\s/g, ''))})` };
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

const accepted = (written: unknown): string | undefined =>
  [written]
    .flat()
    .map(asText)
    .join(',')
    .split(/[,;\s]+/)
    .filter((part) => part && !/^\*(\.\*|\/\*)?$/.test(part))
    .map((part) => (part.includes('/') ? part : part.replace(/^\*?\.?/, '.')))
    .join(',') || undefined;

const MANY_EMAILS = '\\s*[^\\s@,;]+@[^\\s@,;]+(\\s*[,;]\\s*[^\\s@,;]+@[^\\s@,;]+)*\\s*';
const unwrapped = {
  ...BARE,
  fromWire: (value: unknown): unknown =>
    isRecord(value) && member(value, 'value') !== undefined ? unwrap(value) : value,
};
const inValue = wrappedIn('value');

export const SCALARS: Record<string, InputComponent> = {
  text: {
    ...unwrapped,
    field: (reading) => ({ type: reading.flag('multiline') || reading.flag('auto-resize') ? 'textarea' : 'text' }),
  },
  number: {
    ...BARE,
    field: (reading) => ({ type: 'number', ...numberLimits(reading) }),
    fromWire: (value) => toNumber(unwrapped.fromWire(value)),
  },
  boolean: {
    field: booleanField,
    toWire: (answer, input) => answer ?? (isCheckbox(input) ? false : null),
    fromWire: (value) => flagOf(unwrapped.fromWire(value)) ?? value,
  },
  datetime: {
    ...unwrapped,
    field: dateField,
    toWire: (answer, input) => toInstant(answer, input) ?? null,
    toText: toDay,
  },
  date: { ...unwrapped, field: dateField, toText: toDay },
  textarea: { ...inValue, field: () => ({ type: 'textarea' }) },
  email: {
    ...inValue,
    field: (reading) =>
      reading.flag('multiple')
        ? { type: 'text', inputMode: 'email', pattern: MANY_EMAILS }
        : { type: 'text', format: 'email' },
  },
  password: { ...inValue, field: passwordField },
  'rich-text-editor': { ...inValue, field: () => ({ type: 'richtext' }) },
  'json-object': { ...inValue, field: () => ({ type: 'json' }), isComposite: true },
  consent: {
    field: (reading) => ({
      type: 'checkbox',
      caption: reading.text('label'),
      description: reading.text('explanation'),
    }),
    toWire: (answer, input) => (answer == null ? null : wrap(input, { consented: answer })),
    fromWire: (value) => flagOf(unwrap(value, 'consented')) ?? unwrap(value, 'consented'),
  },
  money: {
    field: (reading) => ({ type: 'number', path: ['amount'], decimals: reading.number('precision') }),
    toWire: (answer, input) =>
      isEmpty(own(answer, 'amount'))
        ? null
        : wrap(input, {
            amount: own(answer, 'amount'),
            currency: own(answer, 'currency') ?? input.getSetting('currency'),
          }),
    fromWire: (value) => ({
      amount: toNumber(unwrap(value, 'amount')),
      currency: member(value, 'currency') ?? undefined,
    }),
    isComposite: true,
  },
  // In both kinds of file input, a `File` stays where its id or its content belongs. Whoever posts it puts that in.
  'file-uploader': {
    field(reading) {
      const config = reading.get('fileUploaderConfig');
      return {
        type: 'file',
        multiple: flagOf(member(config, 'allowMultipleFiles')),
        accept: accepted(member(config, 'allowedFileExtensions')),
      };
    },
    toWire: (answer, input) => wrap(input, { files: [answer ?? []].flat().map((file) => own(file, 'id') ?? file) }),
    fromWire(value, input) {
      const files = listOf(unwrap(value, 'files')).map((id) => ({ id, name: asText(id) }));
      return files.length > 1 || flagOf(member(input.getSetting('fileUploaderConfig'), 'allowMultipleFiles'))
        ? files
        : files[0];
    },
    toText: () => '',
    fromText: () => undefined,
  },
  'file-upload': {
    field(reading) {
      reading.pass('needFileName');
      return { type: 'file', accept: accepted(reading.get('acceptedFileTypes')) };
    },
    toWire(answer) {
      const file = (isList(answer) ? answer[0] : answer) as { name?: string; type?: string } | undefined;
      return file ? { dataUrl: own(file, 'url') ?? file, fileName: file.name ?? null, type: file.type ?? null } : null;
    },
    fromWire: (value) =>
      member(value, 'dataUrl')
        ? { url: member(value, 'dataUrl'), name: member(value, 'fileName'), type: member(value, 'type') }
        : undefined,
    toText: () => '',
    fromText: () => undefined,
  },
};
