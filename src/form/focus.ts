/** Moves the focus for `focusOn` and `autofocus`. It is loaded with a form's buttons, or when first needed. */
import type { FieldState } from '../model/field-state.js';
import type { FormModel } from '../model/form-model.js';
import { locate } from '../model/notes.js';
import type { SubmitFlow } from './submit-flow.js';

const FIRST_INVALID = '@firstInvalidShown';

const editableFirst = (fields: FieldState[]): FieldState[] => [...fields.filter((field) => field.editable), ...fields];

/** The fields that a target of `focusOn` can mean, best first. */
function candidatesFor(model: FormModel, target?: string): readonly FieldState[] {
  const fields = model.inputs.filter((field) => field.parent && field.visible);
  if (target === FIRST_INVALID) return fields.filter((field) => field.invalid);
  if (!target) return editableFirst(fields.filter((field) => field.spec.type !== 'group'));
  const { cell, rest } = locate(model.root, target);
  // A pointer may go on into one field's answer, but not to a key that no field binds.
  if (rest && (cell === model.root || cell.children)) return [];
  if (cell.fields.length) return editableFirst(fields.filter((field) => field.cell === cell));
  // A dotted name binds inside an object that has no field of its own.
  return editableFirst(fields.filter((field) => field.path.startsWith(`${cell.pointer}/`)));
}

/** Focuses the first field of a target that takes the focus. An error that has no such field is in the summary. */
export async function focusOn(flow: SubmitFlow, target?: string): Promise<void> {
  for (const field of candidatesFor(flow.model, target)) {
    if (await flow.services.focusField(field)) return;
  }
  if (target === FIRST_INVALID) await flow.focusSummary();
}

/** Focuses the first field with `autofocus`. As a native one does, it leaves alone a person who is typing somewhere. */
export function autofocus({ model, services }: SubmitFlow): void {
  const wanted = model.inputs.find((field) => field.spec.autofocus && field.editable);
  if (!wanted || services.form.ownerDocument.activeElement?.matches('input,select,:read-write')) return;
  void services.focusField(wanted);
}
