import { isEmpty, isList, isRecord, own, put, type Data } from '../../../definition/data.js';
import type { Field } from '../../../definition/types.js';
import { isConfirmation } from '../confirmation.js';
import { answerFromText, answerOf, answersOf, textOfAnswer, wireValueOf, wireValuesOf } from '../conversions.js';
import type { InputReading } from '../input-reading.js';
import { unwrap, wrap, type InputComponent } from '../input-type.js';
import { flagOf, inOrder, listOf, member, sameId, textIn } from '../members.js';
import { asField, InputFieldMetadata } from '../metadata.js';
import { captionOf, toChoice } from './choices.js';

/** The component of a child that is an output: it is shown, and not posted. */
const SHOWN = 'shown-value';

const remembered = new WeakMap<InputFieldMetadata, InputFieldMetadata[]>();

/** Children that depend on the metadata alone are made once, and not for every row. */
const once =
  (make: (input: InputFieldMetadata) => InputFieldMetadata[]) =>
  (input: InputFieldMetadata): InputFieldMetadata[] =>
    remembered.get(input) ?? remembered.set(input, make(input)).get(input)!;

const child = (input: InputFieldMetadata, source: unknown, more?: Data): InputFieldMetadata =>
  new InputFieldMetadata(more && isRecord(source) ? { ...source, ...more } : source, input.at);

/** Entries are `{isInput, hidden, metadata}`, or the fields themselves. */
const fieldsIn = (setting: string): ((input: InputFieldMetadata) => InputFieldMetadata[]) =>
  once((input) =>
    inOrder(
      listOf(input.getSetting(setting)).map((entry) =>
        child(input, member(entry, 'metadata') ?? entry, {
          ...(flagOf(member(entry, 'hidden')) && { hidden: true }),
          ...(flagOf(member(entry, 'isInput')) === false && {
            component: { type: SHOWN },
            customProperties: null,
            required: false,
          }),
        }),
      ),
    ),
  );

/** A child from a setting that holds a component. It takes the setting's name as its id. */
function part(input: InputFieldMetadata, name: string, label: string, required = input.required): InputFieldMetadata {
  const id = input.isPascalCase ? name[0]!.toUpperCase() + name.slice(1) : name;
  const written = asField(input.getSetting(name), id, label);
  return child(input, written, { id, required });
}

const fields = fieldsIn('fields');
const views = fieldsIn('views');
const hasAnswers = (answer: unknown): answer is Data =>
  isRecord(answer) && Object.values(answer).some((inner) => !isEmpty(inner));
const isPosted = ({ type }: InputFieldMetadata): boolean => type !== SHOWN;
const others = (data: unknown, inputs: InputFieldMetadata[]): Data =>
  Object.fromEntries(
    Object.entries(isRecord(data) ? data : {}).filter(
      ([key]) => !isConfirmation(key) && !inputs.some(({ id }) => sameId(id, key)),
    ),
  );

/** Members that no child describes, such as a row's id, go back as they came. */
const rowToWire = (answer: unknown, inputs: InputFieldMetadata[]): Data => ({
  ...others(answer, inputs),
  ...wireValuesOf(inputs.filter(isPosted), answer),
});
const rowFromWire = (value: unknown, inputs: InputFieldMetadata[]): Data => ({
  ...others(value, inputs),
  ...answersOf(inputs, value),
});

const object = (layout: (reading: InputReading, children: Field[]) => Field[]): InputComponent => ({
  field(reading) {
    reading.pass('fields');
    return { type: 'group', fields: layout(reading, reading.children(fields(reading.input))) };
  },
  toWire: (answer, input) => (hasAnswers(answer) ? rowToWire(answer, fields(input)) : null),
  fromWire: (value, input) => (isRecord(value) ? rowFromWire(value, fields(input)) : value),
  children: fields,
  isComposite: true,
});

const isPrimitive = (input: InputFieldMetadata): boolean =>
  !!flagOf(input.getSetting('isPrimitive')) && fields(input).length > 0;

function listField(reading: InputReading): Field {
  const { input } = reading;
  const start = reading.get('defaultRowValue');
  const defaults = isPrimitive(input)
    ? { [fields(input)[0]!.id]: answerOf(fields(input)[0]!, start) }
    : answersOf(fields(input), start);
  const children = reading
    .children(fields(input), {})
    .map((field) =>
      own(defaults, field.name ?? '') === undefined ? field : { ...field, default: defaults[field.name!] },
    );
  const lock: Field['lock'] = ['duplicate', 'move'];
  if (reading.flag('canAdd') === false) lock.push('add');
  if (reading.flag('canRemove') === false) lock.push('remove');
  reading.pass('fields', 'isPrimitive');
  return {
    type: 'list',
    fields: children,
    lock,
    itemLabel: reading.text('addRowLabel')?.replace(/^add\s+/i, ''),
    description: reading.text('header'),
  };
}

const list: InputComponent = {
  field: listField,
  toWire(answer, input) {
    const [first] = fields(input);
    const items = listOf(answer).map((row) =>
      isPrimitive(input) ? wireValueOf(first!, own(row, first!.id)) : rowToWire(row, fields(input)),
    );
    return items.length ? wrap(input, { items }) : null;
  },
  fromWire(value, input) {
    const [first] = fields(input);
    const items = unwrap(value, 'items');
    return isList(items)
      ? items.map((row) => rowFromWire(isPrimitive(input) ? { [first!.id]: row } : row, fields(input)))
      : items;
  },
  children: fields,
  isComposite: true,
};

const when = (field: Field, condition: string): Field => ({
  ...field,
  visibleWhen: field.visibleWhen ? `${condition} && ${field.visibleWhen}` : condition,
});

const conditionalInput: InputComponent = {
  field(reading) {
    const { input } = reading;
    const options = listOf(reading.get('options')).map(toChoice);
    const condition = {
      type: 'select',
      name: 'Condition',
      label: input.label,
      labelEdge: 'none',
      options,
      required: input.required,
    } as const;
    reading.pass('views');
    return {
      type: 'group',
      fields: [
        { ...condition, default: reading.get('defaultCondition'), readonly: reading.flag('conditionIsReadonly') },
        ...views(input).flatMap((view) =>
          reading
            .children([view])
            .map((field) => when(field, `lower($this.Condition) == ${JSON.stringify(view.id.toLowerCase())}`)),
        ),
      ],
    };
  },
  toWire: (answer, input) =>
    hasAnswers(answer)
      ? wrap(input, {
          value: { ...wrap(input, { condition: answer.Condition }), ...wireValuesOf(views(input), answer) },
        })
      : null,
  fromWire: (value, input) => ({
    Condition: member(unwrap(value), 'condition') ?? undefined,
    ...answersOf(views(input), unwrap(value)),
  }),
  children: views,
  isComposite: true,
};

const parentAndChild = once((input) => [part(input, 'parent', input.label), part(input, 'child', input.label)]);

const conditionalValue: InputComponent = {
  field(reading) {
    const inputs = parentAndChild(reading.input);
    const parent = `$this[${JSON.stringify(inputs[0]!.id)}]`;
    reading.pass('parent', 'child');
    return {
      type: 'group',
      fields: reading.children(inputs).map((field, index) => ({
        ...(index ? when(field, `!isEmpty(${parent}) && ${parent} !== false`) : field),
        labelEdge: field.type === 'checkbox' ? undefined : 'none',
      })),
    };
  },
  toWire: (answer, input) => (hasAnswers(answer) ? wireValuesOf(parentAndChild(input), answer) : null),
  fromWire: (value, input) => answersOf(parentAndChild(input), value),
  children: parentAndChild,
  isComposite: true,
};

const sides = once((input) =>
  ['primary', 'secondary'].map((name) => part(input, name, captionOf(input.getSetting(`${name}PickerText`)) ?? name)),
);

const toggledInput: InputComponent = {
  field(reading) {
    const { input } = reading;
    const options = sides(input).map(({ id, label }) => ({ value: id, label }));
    reading.pass('primary', 'secondary', 'primaryPickerText', 'secondaryPickerText');
    return {
      type: 'group',
      fields: [
        {
          type: 'segmented',
          name: '$side',
          label: input.label,
          labelEdge: 'none',
          options,
          default: options[0]!.value,
        },
        ...sides(input).flatMap((side) =>
          reading.children([side]).map((field) => when(field, `$this["$side"] == ${JSON.stringify(side.id)}`)),
        ),
      ],
    };
  },
  toWire: (answer, input) =>
    sides(input).every(({ id }) => isEmpty(own(answer, id)))
      ? null
      : wrap(input, { value: wireValuesOf(sides(input), answer) }),
  fromWire(value, input) {
    const answers = answersOf(sides(input), unwrap(value));
    return { $side: sides(input).find(({ id }) => !isEmpty(answers[id]))?.id, ...answers };
  },
  children: sides,
  isComposite: true,
};

const editable = once((input) => [part(input, 'input', input.label)]);

const inputOrOutput: InputComponent = {
  field(reading) {
    reading.pass('input', 'output');
    return {
      type: 'group',
      fields: [
        ...reading
          .children(editable(reading.input))
          .map((field): Field => ({ ...when(field, '!$this["$readonly"]'), labelEdge: 'none', keepWhenHidden: true })),
        {
          type: 'display',
          name: '$output',
          label: reading.input.label,
          labelEdge: 'none',
          visibleWhen: '$this["$readonly"]',
        },
      ],
    };
  },
  toWire: (answer, input) =>
    hasAnswers(answer)
      ? { ...wireValuesOf(editable(input), answer), ...wrap(input, { readonly: !!answer.$readonly }) }
      : null,
  fromWire: (value, input) => ({
    ...answersOf(editable(input), value),
    $readonly: flagOf(member(value, 'readonly')),
    $output: captionOf(member(value, 'output')),
  }),
  children: editable,
  isComposite: true,
};

/** These two carry their own metadata in their value. The answer keeps it under `$metadata`. */
const carried = (input: InputFieldMetadata, answer: unknown): InputFieldMetadata[] =>
  listOf(own(answer, '$metadata')).map((source) => child(input, source));

function carriedFields(reading: InputReading): Field {
  const inputs = inOrder(carried(reading.input, reading.answer));
  if (!inputs.length) reading.warn('its fields come with its value, and there is none yet.');
  return { type: 'group', required: false, hidden: !inputs.length || undefined, fields: reading.children(inputs) };
}

const dynamicForm: InputComponent = {
  field: carriedFields,
  toWire: (answer, input) =>
    own(answer, '$metadata')
      ? wrap(input, {
          inputs: carried(input, answer).map((inner) => ({
            ...Object.fromEntries(Object.entries(inner.source as Data).filter(([key]) => !sameId(key, 'value'))),
            ...wrap(inner, { value: textOfAnswer(inner, own(answer, inner.id)) || null }),
          })),
        })
      : null,
  fromWire(value, input) {
    const answer: Data = { $metadata: listOf(unwrap(value, 'inputs')).filter(isRecord) };
    for (const inner of carried(input, answer))
      put(answer, inner.id, answerFromText(inner, textIn(inner.source, 'value') ?? ''));
    return answer;
  },
  children: carried,
  isComposite: true,
};

const dynamicInput: InputComponent = {
  field(reading) {
    const group = carriedFields(reading);
    return { ...group, fields: group.fields!.map((field) => ({ ...field, labelEdge: 'none' })) };
  },
  toWire(answer, input) {
    const [inner] = carried(input, answer);
    const value = inner ? wireValueOf(inner, own(answer, inner.id)) : own(answer, 'value');
    return value == null ? null : wrap(input, { value });
  },
  fromWire(value, input) {
    const component = member(value, 'metadata');
    if (!isRecord(component)) return { value: unwrap(value) };
    const answer = {
      $metadata: [{ ...(asField(component, 'value', input.label) as Data), id: 'value', required: input.required }],
    };
    return { ...answer, value: answerOf(carried(input, answer)[0]!, member(value, 'value')) };
  },
  children: carried,
  isComposite: true,
};

const groups: InputComponent = {
  field({ input }) {
    const [label, value] = Object.keys(wrap(input, { label: null, value: null }));
    return {
      type: 'map',
      item: {
        type: 'list',
        fields: [
          { name: label, label },
          { name: value, label: value },
        ],
      },
    };
  },
  toWire: (answer, input) => (hasAnswers(answer) ? wrap(input, { items: answer }) : null),
  fromWire: (value) => unwrap(value, 'items'),
  isComposite: true,
};

export const COMPOSITES: Record<string, InputComponent> = {
  [SHOWN]: { field: () => ({ type: 'display' }), toWire: () => null, fromWire: captionOf },
  'complex-input': object((_, children) => children),
  'flexbox-input': object((reading, children) => {
    reading.pass('gap', 'wrap');
    return reading.text('direction')?.startsWith('column') ? children : [{ type: 'row', fields: children }];
  }),
  'table-input': list,
  'list-input': list,
  'conditional-input': conditionalInput,
  'conditional-value': conditionalValue,
  'toggled-input': toggledInput,
  'input-or-output': inputOrOutput,
  'dynamic-form': dynamicForm,
  'dynamic-input': dynamicInput,
  groups,
};
