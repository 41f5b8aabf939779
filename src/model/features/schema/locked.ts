/** The places in a value that nobody can fill in or change. What a schema says of those must not block the form. */
import { isList, own } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import type { FieldState } from '../../field-state.js';
import type { FormModel } from '../../form-model.js';
import { reach } from '../../notes.js';
import type { Documents } from './documents.js';
import type { Failure } from './verdict.js';

const isHidden = (field?: FieldState): boolean => !!field && (!!field.spec.hidden || isHidden(field.parent));

function isLocked(field: FieldState): boolean {
  const { spec, kind } = field;
  // Such a field supplies a value of the form's own making, such as the name of a branch.
  const isSupplier = spec.implied !== undefined && (spec.hidden || kind !== 'structure');
  return !isSupplier && !spec.fault && !field.validated && (field.readonly || field.disabled || isHidden(field));
}

/**
 * The field of a cell whose fields are all read-only, disabled or hidden for good. Like any rule of such a field,
 * a failure that is put there blocks nobody, and a server asks for it where it does not know the value already.
 */
export function lockedFieldOf(cell: Cell): FieldState | undefined {
  const kept = cell.fields.filter((field) => field.kept);
  return kept.every(isLocked) ? kept[0] : undefined;
}

/** Whether the schemas call the last key of a path `readOnly`. `holder` is one more schema of the object around it. */
function isReadOnlyAt(path: readonly string[], holder: unknown, whole: unknown, documents: Documents): boolean {
  let outline = documents.outlines.of(documents.root);
  let value = whole;
  for (const key of path) {
    outline = outline.at(isList(value) ? Number(key) : key);
    value = own(value, key);
  }
  const { schemas } = documents.outlines.of(holder).at(path.at(-1)!);
  return [...outline.schemas, ...schemas].some(({ readOnly }) => readOnly === true);
}

/** Whether a failure is the lack of a property that nobody can give, such as an `id` that the server will assign. */
export function isUnfillable(
  failure: Failure,
  above: readonly string[],
  form: FormModel,
  documents: Documents,
): boolean {
  if (failure.keyword !== 'required' || !failure.path.length) return false;
  const path = [...above, ...failure.path];
  const { cell, rest } = reach(form.root, path);
  cell.watch();
  if (!rest.length && cell.fields.length) return !!lockedFieldOf(cell);
  // A layout may leave the property out.
  return isReadOnlyAt(path, failure.schema, form.value, documents);
}
