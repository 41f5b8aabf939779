/** The UIMF components that hold other inputs: objects, lists of rows, and lists by name. */
import { isList, isRecord, own, type Data } from '../../../definition/data.js';
import type { Field } from '../../../definition/types.js';
import { isConfirmation } from '../confirmation.js';
import { answerOf, answersOf, wireValueOf, wireValuesOf } from '../conversions.js';
import type { InputReading } from '../input-reading.js';
import { unwrap, wrap, type InputComponent } from '../input-type.js';
import { flagOf, listOf, sameId } from '../members.js';
import type { InputFieldMetadata } from '../metadata.js';
import { childrenListedIn, hasAnswers, SHOWN_VALUE } from './children.js';
import { captionOf } from './choices.js';

const fieldsOf = childrenListedIn('fields');

/** The members that no child describes, such as a row's id. They go back to the server as they came. */
function undescribed(data: unknown, inputs: InputFieldMetadata[]): Data {
  if (!isRecord(data)) return {};
  const isDescribed = (key: string): boolean => isConfirmation(key) || inputs.some(({ id }) => sameId(id, key));
  return Object.fromEntries(Object.entries(data).filter(([key]) => !isDescribed(key)));
}

function objectToWire(answer: unknown, inputs: InputFieldMetadata[]): Data {
  const posted = inputs.filter(({ type }) => type !== SHOWN_VALUE);
  return { ...undescribed(answer, inputs), ...wireValuesOf(posted, answer) };
}

function objectFromWire(value: unknown, inputs: InputFieldMetadata[]): Data {
  return { ...undescribed(value, inputs), ...answersOf(inputs, value) };
}

function groupField(reading: InputReading): Field {
  reading.pass('fields');
  return { type: 'group', fields: reading.children(fieldsOf(reading.input)) };
}

/** An object with a member for each of its `fields`. */
const complexInput: InputComponent = {
  field: groupField,
  toWire: (answer, input) => (hasAnswers(answer) ? objectToWire(answer, fieldsOf(input)) : null),
  fromWire: (value, input) => (isRecord(value) ? objectFromWire(value, fieldsOf(input)) : value),
  children: fieldsOf,
  isComposite: true,
};

/** The same with its fields side by side, unless its `direction` is a column. */
const flexboxInput: InputComponent = {
  ...complexInput,
  field(reading) {
    const group = groupField(reading);
    reading.pass('gap', 'wrap');
    if (reading.text('direction')?.startsWith('column')) return group;
    return { ...group, fields: [{ type: 'row', fields: group.fields }] };
  },
};

/** In a list that `isPrimitive`, a row is posted as the value of its first field alone. This finds that field. */
const primitiveOf = (input: InputFieldMetadata): InputFieldMetadata | undefined =>
  flagOf(input.getSetting('isPrimitive')) ? fieldsOf(input)[0] : undefined;

/** The fields of a row, with the defaults that the list's `defaultRowValue` gives them. */
function rowFields(reading: InputReading): Field[] {
  const inputs = fieldsOf(reading.input);
  const primitive = primitiveOf(reading.input);
  const written = reading.get('defaultRowValue');
  const defaults = primitive ? { [primitive.id]: answerOf(primitive, written) } : answersOf(inputs, written);
  return reading.children(inputs, {}).map((field) => {
    const answer = own(defaults, field.name ?? '');
    return answer === undefined ? field : { ...field, default: answer };
  });
}

function listField(reading: InputReading): Field {
  const fields = rowFields(reading);
  const lock: Field['lock'] = ['duplicate', 'move'];
  if (reading.flag('canAdd') === false) lock.push('add');
  if (reading.flag('canRemove') === false) lock.push('remove');
  reading.pass('fields', 'isPrimitive');
  return {
    type: 'list',
    fields,
    lock,
    // The form puts its own "Add" in front.
    itemLabel: reading.text('addRowLabel')?.replace(/^add\s+/i, ''),
    description: reading.text('header'),
  };
}

/** Rows of the same `fields`, posted as `{items}`. */
const listInput: InputComponent = {
  field: listField,
  toWire(answer, input) {
    const inputs = fieldsOf(input);
    const primitive = primitiveOf(input);
    const items = listOf(answer).map((row) =>
      primitive ? wireValueOf(primitive, own(row, primitive.id)) : objectToWire(row, inputs),
    );
    return items.length ? wrap(input, { items }) : null;
  },
  fromWire(value, input) {
    const inputs = fieldsOf(input);
    const primitive = primitiveOf(input);
    const items = unwrap(value, 'items');
    if (!isList(items)) return items;
    return items.map((row) => objectFromWire(primitive ? { [primitive.id]: row } : row, inputs));
  },
  children: fieldsOf,
  isComposite: true,
};

/** Lists of `{label, value}` by name. The answer is posted as it is, so its keys are in the server's casing. */
const groups: InputComponent = {
  field({ input }) {
    const names = input.isPascalCase ? ['Label', 'Value'] : ['label', 'value'];
    return { type: 'map', item: { type: 'list', fields: names.map((name) => ({ name, label: name })) } };
  },
  toWire: (answer, input) => (hasAnswers(answer) ? wrap(input, { items: answer }) : null),
  fromWire: (value) => unwrap(value, 'items'),
  isComposite: true,
};

/** By the component's name. */
export const COMPOSITES: Record<string, InputComponent> = {
  [SHOWN_VALUE]: { field: () => ({ type: 'display' }), toWire: () => null, fromWire: captionOf },
  'complex-input': complexInput,
  'flexbox-input': flexboxInput,
  'table-input': listInput,
  'list-input': listInput,
  groups,
};
