/** Questions that the guard asks about the places of a value, and about the fields that are bound to them. */
import type { Cell } from '../../model/cell.js';
import type { FieldState } from '../../model/field-state.js';

/** Whether a field holds its whole value, with no fields inside it. */
export const isLeaf = ({ kind, spec }: FieldState): boolean => kind !== 'structure' || !!spec.fault;

/** The cells of an object's members, as they are now. */
export const childrenOf = (cell: Cell): Cell[] => [...(cell.children?.values() ?? [])];

/** Whether any field is bound to this place, or to one inside it. */
export function isDeclared(cell: Cell | undefined): boolean {
  return !!cell && (cell.fields.length > 0 || childrenOf(cell).some(isDeclared));
}

/** Whether a person can edit this place now. */
export const isOpen = (cell: Cell): boolean => cell.fields.some((field) => field.editable);

/** Whether the form works this value out, whatever was posted. */
export const isComputed = (cell: Cell): boolean => cell.fields.some(({ spec }) => spec.compute && !spec.fault);

/** Whether all fields of a cell pass a test, and for a structure all those inside it. */
export function everyField(cell: Cell, test: (field: FieldState) => boolean): boolean {
  if (!cell.fields.every(test)) return false;
  if (cell.fields.some(isLeaf)) return true;
  for (const child of cell.children?.values() ?? []) {
    if (!everyField(child, test)) return false;
  }
  return true;
}

const isInVariant = ({ parent }: FieldState): boolean =>
  !!parent && (parent.spec.type === 'variant' || isInVariant(parent));

/** Whether a schema's field with an implied value is one that tells branches apart: a constant, or a hidden name. */
export function isTag(field: FieldState): boolean {
  const { spec, kind } = field;
  return spec.options?.length === 1 || (!!spec.hidden && kind === 'text' && isInVariant(field));
}
