import type { Field } from '../../definition/types.js';

/** From this many fields on, a form is too long to scroll through, and its larger groups start folded. */
const LONG_FORM = 250;
const LARGE_GROUP = 3;
/** One that is larger than this has its own groups folded too. */
const HUGE_GROUP = 20;

const sizeOf = (fields: readonly Field[]): number =>
  fields.reduce((size, field) => size + (field.fields ? sizeOf(field.fields) : 1), 0);

/** Whether an untouched form would be refused for something inside. */
const asksForAnswers = ({ fields, required, implied, default: initial }: Field): boolean =>
  fields ? implied !== undefined && fields.some(asksForAnswers) : !!required && initial === undefined;

function fold(field: Field): Field {
  const { type, name, label, description, fields, hidden, visibleWhen } = field;
  if (type !== 'group' || name === undefined || hidden || !fields || sizeOf(fields) < LARGE_GROUP) return field;
  const inner = {
    ...field,
    labelEdge: 'none' as const,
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
    fields: [inner],
  };
}

export const folded = (fields: Field[]): Field[] => (sizeOf(fields) < LONG_FORM ? fields : fields.map(fold));
