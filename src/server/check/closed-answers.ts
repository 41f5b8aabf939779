/** Checks the answers that the model does not: those of closed fields, and options that are disabled. */
import { equal } from '../../definition/data.js';
import type { FieldState } from '../../model/field-state.js';
import { isError, type Issue } from '../../model/issue.js';
import { checkField } from '../../model/rules/check-field.js';

/** Whether every chosen value is one of the options that the field has now. */
export const hasOnlyOfferedChoices = (field: FieldState): boolean =>
  field.chosen.every((value) => field.optionFor(value));

/** Whether the answer holds a disabled option that neither the record nor the default put there. */
export function choosesDisabledOption(field: FieldState, stored: unknown): boolean {
  if (field.kind !== 'choice') return false;
  const given = [stored, field.spec.default].flat();
  return field.chosen.some((value) => field.optionFor(value)?.disabled && !given.some((each) => equal(each, value)));
}

/** The errors that a closed field would have if it were open. It may be empty, as nobody can fill it. */
export function errorsIfOpen(field: FieldState): Issue[] {
  const issues = (field.check ?? checkField)(field);
  for (const check of field.checks ?? []) issues.push(...check(issues));
  return issues.filter((issue) => isError(issue) && issue.code !== 'required');
}

/** Whether only a validator or a source could vouch for the answer. Neither is asked about a closed field. */
export function isUnproven(field: FieldState): boolean {
  if (field.spec.validator) return true;
  return !!field.remote?.isAsked && !field.takesFreeText && !hasOnlyOfferedChoices(field);
}
