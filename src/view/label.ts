import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';

/** The label, or what stands for a missing one to screen readers. */
export function labelOf(field: FieldState, locale: Locale): string {
  let named = field;
  while (named.parent && !named.spec.label && !named.spec.name) named = named.parent;
  // A structure brings its own part of the catalogue.
  return (
    named.spec.label ||
    field.spec.placeholder ||
    named.spec.name ||
    (field.parent!.structure ? locale.text('structure.value') : field.spec.type)
  );
}
