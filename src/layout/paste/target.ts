/** Tells a paste of several cells from one that a control takes as its own text. */
import { FieldElement } from '../../controls/field-element.js';
import type { FieldState } from '../../model/field-state.js';

function fieldAround(element: Element | null): FieldState | undefined {
  if (!element) return undefined;
  return element instanceof FieldElement ? element.field : fieldAround(element.parentElement);
}

/** The field from which the text is to fill the rows of `owner`, if it is such a paste. */
export function firstCellOf(owner: FieldState, target: Element, text: string): FieldState | undefined {
  // A text area and an editor take several lines as their text.
  const field = target.matches('input, select') ? fieldAround(target) : undefined;
  if (!field?.editable || field.kind === 'structure' || field.type.plainInput === 'file') return undefined;
  // Tags take a column as their own answers.
  const hasRows = !field.holdsMany && /[\r\n]/.test(text.trim());
  const hasColumns = !!text.trim() && text.includes('\t');
  let nearest = field.parent;
  while (nearest && !nearest.type.hasRows) nearest = nearest.parent;
  return nearest === owner && (hasRows || hasColumns) ? field : undefined;
}
