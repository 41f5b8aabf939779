/** Takes the focus into a part or a row that has just come. */
import type { Services } from '../../controls/services.js';
import type { FieldState } from '../../model/field-state.js';

/** Of the structures, only a variant has a control of its own. */
const canBeFilledIn = ({ editable, kind, spec }: FieldState): boolean =>
  editable && (kind !== 'structure' || spec.type === 'variant');

/** Focuses the first thing to fill in inside a field, once that is drawn, or else the field itself. */
export async function focusInside(services: Services, field: FieldState): Promise<boolean> {
  const first = field.inputs.find(canBeFilledIn);
  if (first && (await services.focusField(first))) return true;
  return services.focusField(field);
}
