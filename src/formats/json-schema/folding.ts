/** Folds the larger groups of a very long form into panels, so that a person can find their way in it. */
import type { Field } from '../../definition/types.js';

/** From this many fields on, a form is too long to scroll through. */
const LONG_FORM = 250;
/** A group is folded from this many fields on. */
const LARGE_GROUP = 3;
/** A group with more fields than this has its own groups folded too. */
const HUGE_GROUP = 20;

const sizeOf = (fields: readonly Field[]): number =>
  fields.reduce((size, field) => size + (field.fields ? sizeOf(field.fields) : 1), 0);

/** Whether an untouched form would be refused for this field, or for one inside it. */
function asksForAnswers(field: Field): boolean {
  if (field.fields) return field.implied !== undefined && field.fields.some(asksForAnswers);
  return !!field.required && field.default === undefined;
}

function fold(field: Field): Field {
  const { type, name, label, description, fields, hidden, visibleWhen } = field;
  if (type !== 'group' || name === undefined || hidden || !fields || sizeOf(fields) < LARGE_GROUP) return field;
  const group: Field = {
    ...field,
    labelEdge: 'none',
    description: undefined,
    fields: sizeOf(fields) > HUGE_GROUP ? fields.map(fold) : fields,
  };
  // The panel comes and goes with its group, which alone decides whether the answers stay.
  return {
    type: 'panel',
    label,
    description,
    collapsed: !asksForAnswers(field),
    visibleWhen,
    keepWhenHidden: visibleWhen ? true : undefined,
    fields: [group],
  };
}

/** A form's fields, with the larger groups in panels if the form is long. One that needs answers starts open. */
export const folded = (fields: Field[]): Field[] => (sizeOf(fields) < LONG_FORM ? fields : fields.map(fold));
