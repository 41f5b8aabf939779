/** Finds the field that is to take the focus. */
import type { FormServices } from './form-services.js';
import type { FieldState } from '../model/field-state.js';
import type { FormModel } from '../model/form-model.js';
import { locate } from '../model/notes.js';

const editableFirst = (fields: FieldState[]): FieldState[] => [...fields.filter((field) => field.editable), ...fields];

/** The fields that a target of `focusOn` can mean, best first. */
export function focusCandidates(model: FormModel, target?: string): readonly FieldState[] {
  const fields = model.inputs.filter((field) => field.parent && field.visible);
  if (target === '@firstInvalidShown') return fields.filter((field) => field.invalid);
  if (!target) return editableFirst(fields.filter((field) => field.spec.type !== 'group'));
  const { cell, rest } = locate(model.root, target);
  // A pointer may go on into one field's answer, but not to a key that no field binds.
  if (rest && (cell === model.root || cell.children)) return [];
  if (cell.fields.length) return editableFirst(fields.filter((field) => field.cell === cell));
  // A dotted name binds inside an object that has no field of its own.
  return editableFirst(fields.filter((field) => field.path.startsWith(`${cell.pointer}/`)));
}

/** Focuses the first field with `autofocus`. As a native one does, it leaves alone a person who is typing somewhere. */
export function autofocus(model: FormModel, services: FormServices): void {
  const wanted = model.inputs.find((field) => field.spec.autofocus && field.editable);
  if (!wanted || services.form.ownerDocument.activeElement?.matches('input,select,:read-write')) return;
  void services.focusField(wanted);
}
