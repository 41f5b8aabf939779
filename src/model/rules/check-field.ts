/** The order in which a field's answer is checked: unreadable text, `required`, its type, its limits, its rules. */
import { isEmpty, isRecord } from '../../definition/data.js';
import type { Constraints, Rule } from '../../definition/types.js';
import type { FieldState } from '../field-state.js';
import { error, type Issue } from '../issue.js';
import { toggleState } from './choices.js';
import { checkConstraints } from './constraints.js';

/** An object that is nested deeper than this counts as an answer, unseen. */
const MAX_DEPTH = 64;

/** Whether there is an answer anywhere inside the value. */
export function hasAnswer(value: unknown, depth = 0): boolean {
  if (!isRecord(value) || depth >= MAX_DEPTH) return !isEmpty(value);
  return Object.values(value).some((inner) => hasAnswer(inner, depth + 1));
}

/** A required group or variant leaves it to its required fields to say what is missing. */
const asksInside = (field: FieldState): boolean =>
  field.kind === 'structure' && !field.type.hasRows && field.inputs.some((inner) => inner !== field && inner.required);

/** Whether a person has no way to answer a structure: no field in a group can be edited, or no row can be added. */
function isUnfillable(field: FieldState): boolean {
  const isClosed = (field.spec.type === 'group' && !field.structure) || field.spec.lock?.includes('add');
  return !!isClosed && !field.inputs.some((inner) => inner.spec.type !== 'group' && inner !== field && inner.editable);
}

/** Whether a value is no answer to a required field, although it is not empty: blanks, or a toggle that is off. */
function isNoAnswer(value: unknown, { kind, spec, lenient }: FieldState): boolean {
  if (kind === 'toggle') return !toggleState(value, spec, lenient);
  return kind === 'text' && typeof value === 'string' && !value.trim();
}

/** Whether a value breaks the `maxLength` of a field or a rule, so that no pattern may be let loose on it. */
const isTooLong = (value: unknown, { maxLength, countBy, severity = 'error' }: Rule, field: FieldState): boolean =>
  severity === 'error' && maxLength !== undefined && !!checkConstraints(value, { maxLength, countBy }, field);

const withoutPattern = (limits: Constraints): Rule => ({ ...limits, pattern: undefined });

function checkRule(rule: Rule, value: unknown, field: FieldState): Issue | undefined {
  let issue = checkConstraints(value, rule, field);
  if (!issue && rule.assert && !field.evaluate(rule.assert)) issue = error('rule');
  if (!issue) return undefined;
  const params = { min: rule.min, max: rule.max, ...issue.params };
  return { ...issue, params, text: rule.message, severity: rule.severity ?? 'error' };
}

/** The definition's own rules for one field that is being validated. */
export function checkField(field: FieldState): Issue[] {
  const { spec, type, cell, parent } = field;
  const { rules } = spec;
  const unreadable = field.typed?.issue;
  if (unreadable) return [unreadable];

  // Reading a group's value subscribes to every key in it, so only a rule that needs it does.
  const value = spec.type === 'group' && !rules && !field.required ? cell?.stored : field.value;
  // The form's own group is never blank, so that its rules always run.
  const isBlank = !!parent && (type.holdsKeys ? !hasAnswer(value) : field.isBlank(value));
  const isMissing = isBlank || isNoAnswer(value, field);
  if (isMissing && field.required && field.inUse && !asksInside(field) && !isUnfillable(field)) {
    return [error('required', undefined, type.missingWording)];
  }
  if (isBlank) return [];

  const mistyped = value === undefined ? undefined : type.check?.(value, field);
  if (mistyped) return [mistyped];

  const skipsPatterns = rules && [spec, ...rules].some((limits) => isTooLong(value, limits, field));
  const broken = checkConstraints(value, skipsPatterns ? withoutPattern(spec) : spec, field);
  const issues = broken ? [broken] : [];
  if (!rules) return issues;
  for (const rule of rules) {
    const issue = checkRule(skipsPatterns ? withoutPattern(rule) : rule, value, field);
    if (issue) issues.push(issue);
  }
  return issues;
}
