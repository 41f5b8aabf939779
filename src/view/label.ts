/** Finds a name for every field, also for one that has no label. */
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';

/** The label, or what stands for a missing one to screen readers. A list's item goes by the name of its list. */
export function labelOf(field: FieldState, locale: Locale): string {
  let named = field;
  while (named.parent && !named.spec.label && !named.spec.name) named = named.parent;
  const name = named.spec.label || field.spec.placeholder || named.spec.name;
  if (name) return name;
  // The key is spelled out, as importing it would put the words of all structures into every page.
  return field.parent!.structure ? locale.text('structure.value') : field.spec.type;
}
