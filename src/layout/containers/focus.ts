import type { Host } from '../../controls/host.js';
import type { Field } from '../../model/field.js';

/** Focuses the first thing to fill in inside a field, once that is drawn, or else the field itself. */
export async function focusInside(host: Host, field: Field): Promise<boolean> {
  const first = field.inputs.find(
    (inner) => inner.editable && (inner.kind !== 'structure' || inner.spec.type === 'variant'),
  );
  return (!!first && (await host.focusField(first))) || host.focusField(field);
}
