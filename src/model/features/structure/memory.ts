/**
 * What the value doesn't tell, such as a chosen branch or a key that is half typed, must outlive its field: new
 * metadata makes every field anew, and so does undoing a row's removal. This is where it waits in between.
 */
import { getOrAdd } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import type { FieldState } from '../../field-state.js';
import type { FormModel } from '../../form-model.js';

/** By form, by cell, and by the field's type and place in the definition. */
const memories = new WeakMap<FormModel, WeakMap<Cell, Map<string, unknown>>>();

/** Lets the structures of a form hand their state on, until another record is loaded. */
export function startMemory(form: FormModel): void {
  if (memories.has(form)) return;
  memories.set(form, new WeakMap());
  form.root.onStore(() => {
    if (!form.root.edited) memories.set(form, new WeakMap());
  });
}

/** Returns what the last field in this place left behind, and leaves the result of `save` for the next. */
export function handOn<State>(field: FieldState, save: () => State): State | undefined {
  const { form, spec } = field;
  const cell = field.scope.cell!;
  const place = `${spec.type} ${form.compiled.places.get(spec)}`;
  field.onDispose(() => {
    if (cell.edited) getOrAdd(memories.get(form)!, cell, () => new Map()).set(place, save());
  });
  const states = memories.get(form)!.get(cell);
  const state = states?.get(place) as State | undefined;
  states?.delete(place);
  return cell.edited ? state : undefined;
}
