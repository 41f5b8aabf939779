/**
 * The UIMF components that show one of their inner inputs or another. A key of an answer that starts with `$` is the
 * form's own, and is not posted under that name.
 */
import { isEmpty, own } from '../../../definition/data.js';
import type { Field } from '../../../definition/types.js';
import { expressionFor } from '../../shared/dotted-path.js';
import { confirmationOf, isConfirmation } from '../confirmation.js';
import { answersOf, wireValuesOf } from '../conversions.js';
import type { InputReading } from '../input-reading.js';
import { unwrap, wrap, type InputComponent } from '../input-type.js';
import { flagOf, listOf, member } from '../members.js';
import type { InputFieldMetadata } from '../metadata.js';
import { childIn, childrenListedIn, hasAnswers, remembered } from './children.js';
import { captionOf, toChoice } from './choices.js';

/** Adds a condition to any that the field has. */
const shownWhen = (field: Field, condition: string): Field => ({
  ...field,
  visibleWhen: field.visibleWhen ? `${condition} && ${field.visibleWhen}` : condition,
});

const childShownWhen = (reading: InputReading, child: InputFieldMetadata, condition: string): Field[] =>
  reading.children([child]).map((field) => shownWhen(field, condition));

const viewsOf = childrenListedIn('views');

/** A select, `Condition`, whose answer is the id of the one of its `views` that is shown. */
const conditionalInput: InputComponent = {
  field(reading) {
    const { input } = reading;
    const select: Field = {
      type: 'select',
      name: 'Condition',
      label: input.label,
      labelEdge: 'none',
      options: listOf(reading.get('options')).map(toChoice),
      required: input.required,
      default: reading.get('defaultCondition'),
      readonly: reading.flag('conditionIsReadonly'),
    };
    reading.pass('views');
    const views = viewsOf(input).flatMap((view) =>
      childShownWhen(reading, view, `lower($this.Condition) == ${JSON.stringify(view.id.toLowerCase())}`),
    );
    return { type: 'group', fields: [select, ...views] };
  },
  toWire(answer, input) {
    if (!hasAnswers(answer)) return null;
    const value = { ...wrap(input, { condition: answer.Condition }), ...wireValuesOf(viewsOf(input), answer) };
    return wrap(input, { value });
  },
  fromWire: (value, input) => ({
    Condition: member(unwrap(value), 'condition') ?? undefined,
    ...answersOf(viewsOf(input), unwrap(value)),
  }),
  children: viewsOf,
  isComposite: true,
};

const parentAndChildOf = remembered((input) => ['parent', 'child'].map((name) => childIn(input, name, input.label)));

/** A `parent` input, and a `child` that is shown once the parent is answered or checked. */
const conditionalValue: InputComponent = {
  field(reading) {
    const inputs = parentAndChildOf(reading.input);
    const parent = expressionFor('$this', [inputs[0]!.id]);
    reading.pass('parent', 'child');
    const fields = reading.children(inputs).map((field): Field => {
      const isOfParent = field.name === inputs[0]!.id || field.name === confirmationOf(inputs[0]!);
      const shown = isOfParent ? field : shownWhen(field, `!isEmpty(${parent}) && ${parent} !== false`);
      // The group has the label, but a checkbox and a password's second box need their own.
      const needsLabel = field.type === 'checkbox' || isConfirmation(field.name ?? '');
      return { ...shown, labelEdge: needsLabel ? undefined : 'none' };
    });
    return { type: 'group', fields };
  },
  toWire: (answer, input) => (hasAnswers(answer) ? wireValuesOf(parentAndChildOf(input), answer) : null),
  fromWire: (value, input) => answersOf(parentAndChildOf(input), value),
  children: parentAndChildOf,
  isComposite: true,
};

const sidesOf = remembered((input) =>
  ['primary', 'secondary'].map((name) =>
    childIn(input, name, captionOf(input.getSetting(`${name}PickerText`)) ?? name),
  ),
);

/** A `primary` and a `secondary` input, with buttons that choose between them. `$side` is the id of the chosen one. */
const toggledInput: InputComponent = {
  field(reading) {
    const { input } = reading;
    const options = sidesOf(input).map(({ id, label }) => ({ value: id, label }));
    const picker: Field = {
      type: 'segmented',
      name: '$side',
      label: input.label,
      labelEdge: 'none',
      options,
      default: options[0]!.value,
    };
    reading.pass('primary', 'secondary', 'primaryPickerText', 'secondaryPickerText');
    const sides = sidesOf(input).flatMap((side) =>
      childShownWhen(reading, side, `$this["$side"] == ${JSON.stringify(side.id)}`),
    );
    return { type: 'group', fields: [picker, ...sides] };
  },
  toWire(answer, input) {
    const sides = sidesOf(input);
    if (sides.every(({ id }) => isEmpty(own(answer, id)))) return null;
    return wrap(input, { value: wireValuesOf(sides, answer) });
  },
  fromWire(value, input) {
    const answers = answersOf(sidesOf(input), unwrap(value));
    return { $side: sidesOf(input).find(({ id }) => !isEmpty(answers[id]))?.id, ...answers };
  },
  children: sidesOf,
  isComposite: true,
};

const editableOf = remembered((input) => [childIn(input, 'input', input.label)]);

/** An input, or the text of an output in its place where the server's value says `readonly`. */
const inputOrOutput: InputComponent = {
  field(reading) {
    const { input } = reading;
    const isReadonly = '$this["$readonly"]';
    reading.pass('input', 'output');
    const editable = reading
      .children(editableOf(input))
      .map((field): Field => ({ ...shownWhen(field, `!${isReadonly}`), labelEdge: 'none', keepWhenHidden: true }));
    const output: Field = {
      type: 'display',
      name: '$output',
      label: input.label,
      labelEdge: 'none',
      visibleWhen: isReadonly,
    };
    return { type: 'group', fields: [...editable, output] };
  },
  toWire(answer, input) {
    if (!hasAnswers(answer)) return null;
    return { ...wireValuesOf(editableOf(input), answer), ...wrap(input, { readonly: !!answer.$readonly }) };
  },
  fromWire: (value, input) => ({
    ...answersOf(editableOf(input), value),
    $readonly: flagOf(member(value, 'readonly')),
    $output: captionOf(member(value, 'output')),
  }),
  children: editableOf,
  isComposite: true,
};

/** By the component's name. */
export const CONDITIONALS: Record<string, InputComponent> = {
  'conditional-input': conditionalInput,
  'conditional-value': conditionalValue,
  'toggled-input': toggledInput,
  'input-or-output': inputOrOutput,
};
