/** Which answers a server writes into a page. Anyone who gets the page can read them. */
import { fromPointer, isEmpty, isRecord, own } from '../../definition/data.js';
import { isSecret, toDraft } from '../../model/draft.js';
import { entriesOf } from '../../model/features/files/file-info.js';
import type { FieldState } from '../../model/field-state.js';
import type { FormModel } from '../../model/form-model.js';

/** Deletes from `value` the keys of a record that no field binds and no expression names. */
function dropUnusedKeys(model: FormModel, value: unknown): void {
  const expressions = [...model.compiled.trees.keys()].join('\n');
  for (const { cell, path } of model.inputs) {
    // An object that is one field's answer is needed whole.
    if (!cell!.fields.every(({ kind }) => kind === 'structure')) continue;
    const holder = fromPointer(path).reduce(own, value);
    if (!isRecord(holder)) continue;
    for (const key of Object.keys(holder)) {
      if (!cell!.children?.has(key) && !expressions.includes(key)) delete holder[key];
    }
  }
}

/** The answers that a page may hold: no secrets, no files, and nothing of the record that the form does not use. */
export function valueForPage(model: FormModel): unknown {
  const { value } = toDraft(model);
  // A schema may judge any key.
  if (model.compiled.definition.schema === undefined) dropUnusedKeys(model, value);
  return value;
}

function isLeftOutOfPage(field: FieldState): boolean {
  if (isSecret(field)) return !isEmpty(field.value);
  return field.spec.type === 'file' && entriesOf(field.value).some((entry) => entry instanceof Blob);
}

/** Whether a person has given a secret or a file, which the page that comes back can't hold. */
export const losesAnswers = (model: FormModel): boolean =>
  model.inputs.some((field) => field.cell!.edited && isLeftOutOfPage(field));
