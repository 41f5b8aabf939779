/** How a feature adds a rule of its own to a field. */
import type { FieldState } from '../field-state.js';
import { isError, NO_ISSUES, type Issue } from '../issue.js';

/** Adds a rule that is asked only about an answer that is there and has passed the earlier checks. */
export function addAnswerRule(field: FieldState, rule: (field: FieldState) => Issue | undefined): void {
  field.addCheck((found) => {
    if (found.some(isError) || field.isBlank(field.value)) return NO_ISSUES;
    const issue = rule(field);
    return issue ? [issue] : NO_ISSUES;
  });
}
