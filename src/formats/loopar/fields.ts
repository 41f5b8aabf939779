/** Reads the Loopar elements that hold a value, and what they all have: a name, a label, a default and a column. */
import { isEmpty } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { kindNamed } from '../../field-types/built-in.js';
import { exactly, isNumeric } from '../../model/rules/decimal.js';
import { readTime } from '../../model/rules/time.js';
import { columnOf } from './column.js';
import { file, input, number, time, toggle } from './input.js';
import {
  isOn,
  isSet,
  isNull,
  labelFromName,
  numberAt,
  textOf,
  unpacked,
  type ElementReader,
  type LooparNode,
  type Walk,
} from './node.js';
import { radioGroup, select, spacing } from './select.js';

/** The ways in which a default asks for the present, as in SQL: `now()`, `today`, `CURRENT_TIMESTAMP`. */
const NOW = /^(now|today|current_(timestamp|date|time))(\(\))?$/i;
const TIME_WITH_ZONE = /\d:\d\d.*(Z|[+-]\d\d:?\d\d)$/i;
const TEXTAREA_ROWS = 6;

function timeDefault(written: unknown, { type = '', valueFormat }: Field): Field | undefined {
  if (NOW.test(textOf(written) ?? '')) {
    return {
      defaultFrom: type === 'date' ? 'today()' : 'now()',
      valueFormat: type === 'time' ? 'HH:mm:00' : valueFormat,
    };
  }
  if (typeof written !== 'string') return undefined;
  const read = readTime(type, written);
  if (!read) return undefined;
  // The local time of an instant depends on where the form is shown, so it is worked out there.
  if (valueFormat && TIME_WITH_ZONE.test(written)) return { defaultFrom: JSON.stringify(written) };
  return { default: read.replace('T', ' ') };
}

/** The members that give a control this default, or nothing where it does not fit. */
function toDefault(written: unknown, control: Field): Field | undefined {
  const { type, valueFormat } = control;
  if ((type === 'file' || type === 'list') && isEmpty(unpacked(written))) return {};
  switch (kindNamed(type)) {
    case 'toggle':
      return { default: isOn(written) ? 1 : 0 };
    case 'number':
      if (!isNumeric(written)) return undefined;
      return { default: typeof written === 'string' ? exactly(written) : written };
    case 'time':
      return timeDefault(written, control);
    default:
      return { default: type === 'list' && !valueFormat ? unpacked(written) : written };
  }
}

function readDefault(node: LooparNode, control: Field, walk: Walk): Field | undefined {
  // Loopar itself reads only the first key. Authors who write the second mean the same.
  const key = ['default_value', 'default'].find((each) => isSet(node.data[each]) && !isNull(node.data[each]));
  if (!key) return undefined;
  const members = toDefault(node.data[key], control);
  if (!members) walk.say('warning', node, key, `"${key}" does not fit a ${control.type} field, and is not used.`);
  return members;
}

/** A node with no name gets one from its place, such as `input_0_2`, which is the same at every reading. */
function readName(node: LooparNode, walk: Walk): string {
  const written = textOf(node.data.name);
  if (written) return written;
  const indexes = node.at.split('/').filter((key) => /^\d+$/.test(key));
  const name = [node.kind, ...indexes].join('_');
  walk.say('warning', node, 'name', `it has no "name", so its value is kept under "${name}".`);
  return name;
}

/** Completes the members that an element has chosen with those that every node that holds a value has. */
export function withValue(node: LooparNode, control: Field, walk: Walk): Field {
  const { data, kind } = node;
  const name = readName(node, walk);
  const isReadonly = isOn(data.readonly) || isOn(data.read_only) || textOf(data.format)?.toLowerCase() === 'read_only';
  return {
    name,
    label: textOf(data.label) ?? labelFromName(name),
    description: textOf(data.description),
    required: isOn(data.required) || undefined,
    readonly: isReadonly || undefined,
    // A table's rows are stored in their own entity's table.
    column: kind === 'form_table' ? undefined : columnOf(node, walk),
    ...control,
    placeholder: textOf(data.placeholder) ?? control.placeholder,
    ...readDefault(node, control, walk),
  };
}

/** A list whose rows are records of the entity that `options` names. */
const table: ElementReader = (node, walk) => {
  const entity = textOf(node.data.options)?.trim();
  const ref = walk.rowsOf(node);
  // Rows can't be duplicated, as a copy would have the `id` of its original.
  if (ref !== undefined) return { type: 'list', ref, itemLabel: entity, lock: ['duplicate'] };
  if (!entity) {
    return { type: 'list', fault: walk.say('error', node, 'options', '"options" must name the entity of its rows.') };
  }
  const text = `its rows are the entity "${entity}", which is neither attached to it nor in context.entities.`;
  return { type: 'list', fault: walk.say('warning', node, 'options', text) };
};

/** A list of names with their values. */
const pairs: ElementReader = ({ data }) => ({
  type: 'list',
  valueFormat: 'pairs',
  fields: [
    { name: 'name', label: textOf(data.key_label) ?? 'Name' },
    { name: 'value', label: textOf(data.value_label) ?? 'Value' },
  ],
});

/** By element: the members that it decides. `withValue` adds the rest. */
const CONTROLS: Record<string, ElementReader> = {
  input,
  select,
  textarea: (node, walk) => ({ type: 'textarea', rows: numberAt(node, 'rows', walk) || TEXTAREA_ROWS }),
  password: () => ({ type: 'password' }),
  switch: toggle('switch'),
  checkbox: toggle('checkbox'),
  date: time('date'),
  date_time: time('datetime'),
  time: time('time'),
  currency: number('currency'),
  decimal: number('number'),
  integer: number('integer'),
  // The database counts it up.
  id: () => ({ type: 'integer', readonly: true, required: undefined }),
  image_input: file('image/*'),
  file_input: file(),
  file_uploader: file(),
  form_table: table,
  metadata: pairs,
  icon_input: () => ({ type: 'icon-picker' }),
  designer: () => ({ type: 'designer', valueFormat: 'json', emptyValue: '[]' }),
  markdown_input: () => ({ type: 'markdown-editor' }),
  text_editor: () => ({ type: 'richtext', valueFormat: 'delta' }),
  color_picker: () => ({ type: 'color', valueFormat: 'rgba', emptyValue: '{"r":0,"g":0,"b":0,"a":0}' }),
  padding: spacing('p'),
  margin: spacing('m'),
  tailwind: () => ({ type: 'text' }),
  radio_group: radioGroup,
  radio_item: toggle('checkbox'),
};

/** The place of a control that the host has registered under the slot's name. */
const slot: ElementReader = (node, walk) => {
  const name = textOf(node.data.name) ?? '';
  const isWritable = isOn(node.data.writable);
  const label = labelFromName(name);
  if (walk.hasControl(name)) {
    const control: Field = { type: name, label, labelEdge: 'none', props: node.data };
    return isWritable ? withValue(node, control, walk) : { ...control, name, readonly: true };
  }
  if (!node.isHidden) {
    walk.say('warning', node, 'name', `the slot stays empty until the host registers a control named "${name}".`);
  }
  return isWritable
    ? withValue(node, { type: 'text', label, hidden: true }, walk)
    : { type: 'column', fields: [], hidden: true };
};

/** The readers of the elements that hold a value, by element. */
export const FIELDS = new Map<string, ElementReader>([
  ...Object.entries(CONTROLS).map(([element, control]): [string, ElementReader] => [
    element,
    (node, walk) => withValue(node, control(node, walk), walk),
  ]),
  ['slot', slot],
]);
