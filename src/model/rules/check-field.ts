import { isEmpty, isList, isRecord } from '../../definition/data.js';
import { holdsMany } from '../../definition/field-types.js';
import type { FieldState } from '../field-state.js';
import { error, type Issue } from '../issue.js';
import { findOption, toggleState } from './choices.js';
import { checkConstraints } from './constraints.js';
import { isMultiple, isNumeric } from './decimal.js';
import { readTime } from './time.js';

const FORMATS = new Map([
  ['email', /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/],
  ['url', /^(https?|ftp):\/\/[^\s/?#]+([/?#]\S*)?$/i],
  ['tel', /^\+?(?=(\D*\d){3})[\d\s()./-]+((x|ext\.?|#) ?\d+)?$/i],
]);

/** Whether there is an answer anywhere inside the value. */
export const hasAnswer = (value: unknown, depth = 0): boolean =>
  isRecord(value) && depth < 64 ? Object.values(value).some((inner) => hasAnswer(inner, depth + 1)) : !isEmpty(value);

function checkType(value: unknown, field: FieldState): Issue | undefined {
  const { kind, spec, lenient } = field;
  const { type, format = '' } = spec;
  switch (kind) {
    case 'text':
      if (typeof value !== 'string')
        return (lenient || spec.compute) && typeof value !== 'object' ? undefined : error('type');
      return FORMATS.get(format)?.test(value) === false ? error(format) : undefined;
    case 'number':
      // A rating's options may give its stars any values.
      if ((spec.options || field.remote) && findOption(field.options, value, spec, lenient)) return undefined;
      return !isNumeric(value)
        ? error('number')
        : type === 'integer' && !Number.isInteger(value) && !isMultiple(value, 1)
          ? error('integer')
          : undefined;
    case 'toggle':
      return toggleState(value, spec, lenient) === undefined ? error('type') : undefined;
    case 'choice':
      if (holdsMany(spec) && !isList(value) && !lenient) return error('type');
      for (const chosen of field.chosen) {
        if (
          !field.optionFor(chosen) &&
          !(field.takesFreeText ? typeof chosen !== 'object' : field.remote?.mayHold(chosen))
        )
          return error('option');
      }
      return undefined;
    case 'time': {
      const time = /^(now|today)$/.test(typeof value === 'string' ? value : '') ? undefined : readTime(type, value);
      const day = time?.slice(0, 10);
      if (!day) return error(type);
      return spec.excludeDates?.includes(day) || spec.excludeDays?.includes(new Date(day).getUTCDay())
        ? error('excluded')
        : undefined;
    }
    case 'structure':
      return type === 'variant' ||
        (typeof value === 'object' && (type === 'list' ? isList(value) : field.cell!.isShaped(value)))
        ? undefined
        : error('type');
  }
}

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
  const isBlank = parent && (type === 'group' || type === 'map' ? !hasAnswer(value) : field.isBlank(value));
  const isMissing = isBlank || (kind === 'toggle' && !toggleState(value, spec, field.lenient));
  if (isMissing && field.required && field.inUse && !asksInside(field)) {
    return [
      error(
        'required',
        undefined,
        kind === 'toggle'
          ? 'On'
          : kind === 'choice'
            ? 'Choice'
            : type === 'list' || type === 'map'
              ? 'Rows'
              : undefined,
      ),
    ];
  }
  if (isBlank) return [];
  const mistyped = value === undefined ? undefined : checkType(value, field);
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
