/** The changes to a field that the hints of both RJSF and JSON Forms ask for, above all another control. */
import { asText, equal } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { holdsMany, typeNamed } from '../../field-types/built-in.js';
import { controlForFormat, isControlForText, yesAndNo } from './scalars.js';
import type { Site } from './types.js';

/** Changes a field as the value of one hint asks. Returns `false` where the hint can't be honoured. */
export type ApplyHint = (field: Field, value: unknown, site: Site) => boolean | void;

/** Something that a person can do to the rows of a list or a map. */
export type LockableOperation = NonNullable<Field['lock']>[number];

/** For a hint whose value, once converted, is one member of the field. */
export function setsMember<Member extends keyof Field>(
  member: Member,
  convert: (value: unknown) => Field[Member],
): ApplyHint {
  return (field, value) => {
    field[member] = convert(value);
  };
}

/** Widgets that go by another name here, as a control or as a `format`. */
const ALIASES = new Map(
  Object.entries({
    'alt-date': 'date',
    'alt-datetime': 'date-time',
    datetime: 'date-time',
    file: 'data-url',
    range: 'slider',
    toggle: 'switch',
  }),
);

const TOGGLE_WIDGETS = ['checkbox', 'switch'];
const CHOICE_WIDGETS = ['radio', 'select', 'checkboxes', 'autocomplete'];

// Each of the functions below gives the members that turn a field into a widget, or nothing if that does not suit it.

function asYesOrNo(field: Field, widget: string): Field | undefined {
  if (widget === 'checkboxes') return undefined;
  // An unticked box is an answer, but a choice of yes or no has to be made.
  const mustBeChosen = field.implied === false;
  return { type: widget, options: yesAndNo(), ...(mustBeChosen && { implied: undefined, required: true }) };
}

function asChoice(field: Field, widget: string): Field | undefined {
  if (field.type === 'checkbox') return asYesOrNo(field, widget);
  const unsuitable = holdsMany(field) ? 'radio' : 'checkboxes';
  return field.options && widget !== unsuitable ? { type: widget } : undefined;
}

function asNumber({ type, step }: Field, widget: string): Field | undefined {
  if (widget === 'updown' || widget === 'text') return {};
  if (widget !== 'slider' && widget !== 'rating') return undefined;
  return { type: widget, step: step ?? (type === 'integer' ? 1 : undefined) };
}

function asFormattedText(field: Field, widget: string, site: Site): Field | undefined {
  const control = widget === 'text' ? {} : controlForFormat(widget, site);
  if (!control || !(isControlForText(field.type) || field.allowCustom)) return undefined;
  return { type: 'text', valueFormat: undefined, options: undefined, allowCustom: undefined, ...control };
}

function asWidget(field: Field, written: string, site: Site): Field | undefined {
  if (site.source.reading.hasControl(written)) {
    return { type: written, fields: undefined, item: undefined, branches: undefined };
  }
  const name = written.replace(/Widget$/, '').toLowerCase();
  const widget = ALIASES.get(name) ?? name;
  const { type = '' } = field;
  if (widget === 'hidden') return { hidden: true };
  if (widget === type || (widget === 'files' && type === 'file')) return {};
  if (CHOICE_WIDGETS.includes(widget)) return asChoice(field, widget);
  switch (type) {
    case 'checkbox':
      return widget === 'switch' ? { type: widget } : undefined;
    case 'select':
      // A boolean that may be null is still drawn as a toggle where a hint asks for one.
      return TOGGLE_WIDGETS.includes(widget) && equal(field.options, yesAndNo())
        ? { type: widget, options: undefined }
        : undefined;
    case 'number':
    case 'integer':
      return asNumber(field, widget);
    default:
      return asFormattedText(field, widget, site);
  }
}

/** Turns a field into the named kind of control, where that suits its value. Returns whether it did. */
export function useWidget(field: Field, name: unknown, site: Site): boolean {
  const change = asWidget(field, asText(name), site);
  if (change) Object.assign(field, change);
  return change !== undefined;
}

/** Takes an operation from a list or a map, or from the one that follows a tuple's or an object's own fields. */
export function lock(field: Field, operation: LockableOperation): void {
  const onSameValue = field.fields?.filter(({ path }) => path?.length === 0) ?? [];
  for (const part of [field, ...onSameValue]) {
    if (typeNamed(part.type)?.hasRows) part.lock = [...(part.lock ?? []), operation];
  }
}
