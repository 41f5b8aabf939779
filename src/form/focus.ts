import type { FieldState } from '../model/field-state.js';
import type { FormModel } from '../model/form-model.js';
import { locate } from '../model/notes.js';

/** The fields that a target of `focusOn` can mean, best first. */
export function focusCandidates(model: FormModel, target?: string): readonly FieldState[] {
  const fields = model.inputs.filter((field) => field.parent && field.visible);
  if (target === '@firstInvalidShown') return fields.filter((field) => field.invalid);
  const editableFirst = (some: FieldState[]): FieldState[] => [...some.filter((field) => field.editable), ...some];
  if (!target) return editableFirst(fields.filter((field) => field.spec.type !== 'group'));
  const { cell, rest } = locate(model.root, target);
  if (rest && (cell === model.root || cell.children)) return [];
  // A dotted name binds inside an object that has no field of its own.
  return editableFirst(
    fields.filter((field) => (cell.fields.length ? field.cell === cell : field.path.startsWith(`${cell.pointer}/`))),
  );
}
