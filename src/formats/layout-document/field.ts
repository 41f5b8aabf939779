import { isList, isRecord, own, toPointer, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import type { Reading } from '../format.js';
import { builtInTypes, kindNamed } from '../../field-types/built-in.js';

/** The types of the publisher's related format, without their `form.` prefix. */
const TYPES = new Map<string, Field>(
  Object.entries({
    input: { type: 'text' },
    select: { type: 'select' },
    'radio-group': { type: 'radio' },
    checkbox: { type: 'checkbox' },
    time: { type: 'time' },
    'date-picker': { type: 'range', format: 'datetime' },
  }),
);

/** What an input's `props.type` makes of it. */
const INPUTS = new Map<unknown, Field>(
  Object.entries({
    email: { format: 'email' },
    url: { format: 'url' },
    tel: { format: 'tel' },
    password: { type: 'password' },
    number: { type: 'number' },
    date: { type: 'date' },
  }),
);

/** The props that the built-in controls take, each with its member. */
const PROPS = Object.entries({
  placeholder: 'placeholder',
  disabled: 'disabled',
  readOnly: 'readonly',
  min: 'min',
  max: 'max',
  step: 'step',
  minLength: 'minLength',
  maxLength: 'maxLength',
  pattern: 'pattern',
  rows: 'rows',
  multiple: 'multiple',
  autoComplete: 'autocomplete',
  autoFocus: 'autofocus',
  className: 'class',
});

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

function fromProps(props: Data, at: string, { report }: Reading): Field {
  return Object.fromEntries(
    PROPS.flatMap(([prop, member]) => {
      const value = own(props, prop);
      const { expected, test: fits } = builtInTypes.members.get(member)!;
      if (value == null) return [];
      return fits(value)
        ? [[member, value]]
        : (report('warning', `${at}/props/${prop}`, `"${prop}" must be ${expected}, and has no effect.`), []);
    }),
  );
}

function controlOf(written: string, name: string, props: Data, at: string, reading: Reading): Field {
  const type = written.replace(/^form\./, '');
  const fail = (severity: 'error' | 'warning', text: string): Field => (
    reading.report(severity, `${at}/type`, `"${name}": ${text}`),
    { fault: `"${name}": ${text}` }
  );
  if (/^(layout\.)?placeholder$/.test(type)) {
    return reading.hasControl(name)
      ? { type: name }
      : fail('warning', `the placeholder stays empty until the host registers a control named "${name}".`);
  }
  const custom = [written, type].find((each) => reading.hasControl(each));
  if (custom) return { type: custom };
  if (TYPES.has(type)) return { ...TYPES.get(type), ...(type === 'input' && INPUTS.get(own(props, 'type'))) };
  return /^(text|number|toggle|choice|time|other)$/.test(kindNamed(type) ?? '')
    ? { type }
    : fail('error', `the type "${written}" is not known.`);
}

export function readField(written: unknown, key: string, origin: string, reading: Reading): Field {
  if (!isRecord(written)) {
    const fault = `The field "${key}" must be an object.`;
    reading.report('error', origin, fault);
    return { name: key, label: key, origin, fault };
  }
  const name = textOf(written.name) || key;
  const props = isRecord(written.props) ? written.props : {};
  const labels = [written.label].flat().flatMap((label) => textOf(label) || []);
  const control = controlOf(textOf(written.type) || 'input', name, props, origin, reading);
  const options = written.options ?? own(props, 'options');
  if (options != null && !isList(options))
    reading.report('error', origin + toPointer('options'), `"${name}": "options" must be an array.`);
  return {
    type: 'text',
    name,
    label: labels.join(' – ') || name,
    ...control,
    ...fromProps(props, origin, reading),
    ...((written.required === true || written.required === 'true') && { required: true }),
    ...(isList(options) && { options: options as Field['options'] }),
    ...(isRecord(written.props) && { props }),
    origin,
  };
}
