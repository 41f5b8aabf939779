import type { Services } from '../../controls/services.js';
import type { FieldState } from '../../model/field-state.js';

/** Focuses the first thing to fill in inside a field, once that is drawn, or else the field itself. */
export async function focusInside(services: Services, field: FieldState): Promise<boolean> {
  const first = field.inputs.find(
    (inner) => inner.editable && (inner.kind !== 'structure' || inner.spec.type === 'variant'),
  );
  return (!!first && (await services.focusField(first))) || services.focusField(field);
}
