import { isEmpty } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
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
import { kindNamed } from '../../field-types/built-in.js';

const NOW = /^(now|today|current_(timestamp|date|time))(\(\))?$/i;

/** Loopar itself reads only the first key; authors who write the second mean the same. */
function defaultOf(node: LooparNode, { type = '', valueFormat }: Field, walk: Walk): Field {
  const key = ['default_value', 'default'].find((each) => isSet(node.data[each]) && !isNull(node.data[each]));
  const written = key && node.data[key];
  if (!key || (/^(file|list)$/.test(type) && isEmpty(unpacked(written)))) return {};
  const unfit = (): Field => (
    walk.say('warning', node, key, `"${key}" does not fit a ${type} field, and is not used.`),
    {}
  );
  switch (kindNamed(type)) {
    case 'toggle':
      return { default: Number(isOn(written)) };
    case 'number':
      return isNumeric(written) ? { default: typeof written === 'string' ? exactly(written) : written } : unfit();
    case 'time': {
      if (NOW.test(textOf(written) ?? ''))
        return {
          defaultFrom: type === 'date' ? 'today()' : 'now()',
          valueFormat: type === 'time' ? 'HH:mm:00' : valueFormat,
        };
      const read = typeof written === 'string' && readTime(type, written);
      if (!read) return unfit();
      // An instant's wall clock depends on where the form is shown.
      return valueFormat && /\d:\d\d.*(Z|[+-]\d\d:?\d\d)$/i.test(written)
        ? { defaultFrom: JSON.stringify(written) }
        : { default: read.replace('T', ' ') };
    }
    default:
      return { default: type === 'list' && !valueFormat ? unpacked(written) : written };
  }
}

/** Adds what every node that holds a value has. */
export function bound(node: LooparNode, control: Field, walk: Walk): Field {
  const { data, kind, at } = node;
  // Made of its place, so that it is the same at every reading.
  const name = textOf(data.name) ?? [kind, ...at.split('/').filter((key) => /^\d+$/.test(key))].join('_');
  if (!textOf(data.name)) walk.say('warning', node, 'name', `it has no "name", so its value is kept under "${name}".`);
  return {
    name,
    label: textOf(data.label) ?? labelFromName(name),
    description: textOf(data.description),
    required: isOn(data.required) || undefined,
    readonly:
      isOn(data.readonly) || isOn(data.read_only) || textOf(data.format)?.toLowerCase() === 'read_only' || undefined,
    column: kind === 'form_table' ? undefined : columnOf(node, walk),
    ...control,
    placeholder: textOf(data.placeholder) ?? control.placeholder,
    ...defaultOf(node, control, walk),
  };
}

const table: ElementReader = (node, walk) => {
  const entity = textOf(node.data.options)?.trim();
  const ref = walk.rowsOf(node);
  // A copy would have the `id` of its original.
  if (ref !== undefined) return { type: 'list', ref, itemLabel: entity, lock: ['duplicate'] };
  const fault = entity
    ? walk.say(
        'warning',
        node,
        'options',
        `its rows are the entity "${entity}", which is neither attached to it nor in context.entities.`,
      )
    : walk.say('error', node, 'options', '"options" must name the entity of its rows.');
  return { type: 'list', fault };
};

const pairs: ElementReader = ({ data }) => ({
  type: 'list',
  valueFormat: 'pairs',
  fields: [
    { name: 'name', label: textOf(data.key_label) ?? 'Name' },
    { name: 'value', label: textOf(data.value_label) ?? 'Value' },
  ],
});

const CONTROLS: Record<string, ElementReader> = {
  input,
  select,
  textarea: (node, walk) => ({ type: 'textarea', rows: numberAt(node, 'rows', walk) || 6 }),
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
    return isWritable ? bound(node, control, walk) : { ...control, name, readonly: true };
  }
  if (!node.isHidden)
    walk.say('warning', node, 'name', `the slot stays empty until the host registers a control named "${name}".`);
  return isWritable
    ? bound(node, { type: 'text', label, hidden: true }, walk)
    : { type: 'column', fields: [], hidden: true };
};

/** The elements that hold a value. */
export const FIELDS = new Map<string, ElementReader>([
  ...Object.entries(CONTROLS).map(([element, control]): [string, ElementReader] => [
    element,
    (node, walk) => bound(node, control(node, walk), walk),
  ]),
  ['slot', slot],
]);
