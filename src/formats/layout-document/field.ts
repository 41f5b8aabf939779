/**
 * Reads one field of a layout document. The specification's own members for a field are not known, so these are those
 * of a related format by the same publisher: `{name, type, label, required, options, props}`.
 */
import { isList, isRecord, own, toPointer, type Data } from '../../definition/data.js';
import type { Kind } from '../../definition/kinds.js';
import type { Field } from '../../definition/types.js';
import { builtInTypes, kindNamed } from '../../field-types/built-in.js';
import type { Reading } from '../format.js';

/** The format's types, without their `form.` prefix. */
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

/** The props that the built-in controls take, each with the member of a field that it becomes. */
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

/** A built-in type of one of these kinds may be named too. The others need fields inside them, or hold no answer. */
const INPUT_KINDS = new Set<Kind | undefined>(['text', 'number', 'toggle', 'choice', 'time', 'other']);

/** A string or a number as text, and nothing for anything else. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

function membersFromProps(props: Data, at: string, { report }: Reading): Field {
  const members: Data = {};
  for (const [prop, member] of PROPS) {
    const value = own(props, prop);
    if (value == null) continue;
    const { expected, test: fits } = builtInTypes.members.get(member)!;
    if (fits(value)) members[member] = value;
    else report('warning', `${at}/props/${prop}`, `"${prop}" must be ${expected}, and has no effect.`);
  }
  return members;
}

/** The members that a field's `type` decides, or a `fault`. The host's controls come before the built-in ones. */
function controlOf(written: string, name: string, props: Data, at: string, reading: Reading): Field {
  const type = written.replace(/^form\./, '');
  const fail = (severity: 'error' | 'warning', text: string): Field => {
    const fault = `"${name}": ${text}`;
    reading.report(severity, `${at}/type`, fault);
    return { fault };
  };

  // A placeholder stands for a component that the host supplies under the field's name.
  if (type === 'placeholder' || type === 'layout.placeholder') {
    if (reading.hasControl(name)) return { type: name };
    return fail('warning', `the placeholder stays empty until the host registers a control named "${name}".`);
  }
  const custom = [written, type].find((each) => reading.hasControl(each));
  if (custom) return { type: custom };
  if (type === 'input') return { ...TYPES.get(type), ...INPUTS.get(own(props, 'type')) };
  if (TYPES.has(type)) return { ...TYPES.get(type) };
  if (INPUT_KINDS.has(kindNamed(type))) return { type };
  return fail('error', `the type "${written}" is not known.`);
}

/** Reads the field whose id is `key`. One that can't be drawn is reported, and comes back with a `fault`. */
export function readField(written: unknown, key: string, origin: string, reading: Reading): Field {
  if (!isRecord(written)) {
    const fault = `The field "${key}" must be an object.`;
    reading.report('error', origin, fault);
    return { name: key, label: key, origin, fault };
  }
  const name = textOf(written.name) || key;
  const props = isRecord(written.props) ? written.props : {};
  // A range of dates has a label for each end.
  const labels = [written.label].flat().map(textOf).filter(Boolean);
  const control = controlOf(textOf(written.type) || 'input', name, props, origin, reading);
  const options = written.options ?? own(props, 'options');
  if (options != null && !isList(options)) {
    reading.report('error', origin + toPointer('options'), `"${name}": "options" must be an array.`);
  }

  const field: Field = {
    type: 'text',
    name,
    label: labels.join(' – ') || name,
    ...control,
    ...membersFromProps(props, origin, reading),
  };
  if (written.required === true || written.required === 'true') field.required = true;
  if (isList(options)) field.options = options as Field['options'];
  if (isRecord(written.props)) field.props = props;
  return { ...field, origin };
}
