import { isEmpty, isRecord } from '../../definition/data.js';
import type { FieldState } from '../field-state.js';
import { error, type Issue } from '../issue.js';
import { toggleState } from './choices.js';
import { checkConstraints } from './constraints.js';

/** Whether there is an answer anywhere inside the value. */
export const hasAnswer = (value: unknown, depth = 0): boolean =>
  isRecord(value) && depth < 64 ? Object.values(value).some((inner) => hasAnswer(inner, depth + 1)) : !isEmpty(value);

/** A required group or variant leaves it to its required fields to say what is missing. */
const asksInside = (field: FieldState): boolean =>
  /^(group|variant)$/.test(field.spec.type) && field.inputs.some((inner) => inner !== field && inner.required);

/** The definition's own rules for one field that is being validated. */
export function checkField(field: FieldState): Issue[] {
  const { spec, kind, cell, parent } = field;
  const { type, rules } = spec;
  const typed = field.typed?.issue;
  if (typed) return [typed];
  // Reading a group's value subscribes to every key in it, so only a rule that needs it does.
  const value = type === 'group' && !rules && !field.required ? cell?.stored : field.value;
  const isBlank = parent && (field.type.holdsKeys ? !hasAnswer(value) : field.isBlank(value));
  const isMissing = isBlank || (kind === 'toggle' && !toggleState(value, spec, field.lenient));
  if (isMissing && field.required && field.inUse && !asksInside(field)) {
    return [error('required', undefined, field.type.missingWording)];
  }
  if (isBlank) return [];
  const mistyped = value === undefined ? undefined : field.type.check?.(value, field);
  if (mistyped) return [mistyped];

  const broken = checkConstraints(value, spec, field);
  const issues = broken ? [broken] : [];
  if (rules)
    for (const rule of rules) {
      const issue =
        checkConstraints(value, rule, field) ??
        (rule.assert && !field.evaluate(rule.assert) ? error('rule') : undefined);
      if (issue)
        issues.push({
          ...issue,
          params: { min: rule.min, max: rule.max, ...issue.params },
          text: rule.message,
          severity: rule.severity ?? 'error',
        });
    }
  return issues;
}
