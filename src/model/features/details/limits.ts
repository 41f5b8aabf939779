/** Finds limits that can't be read for their type of field, or that no answer can meet. */
import type { CheckedField } from '../../../definition/check.js';
import type { Report } from '../../../definition/diagnostics.js';
import type { Constraints } from '../../../definition/types.js';
import type { FieldType } from '../../field-type.js';
import { checkConstraints } from '../../rules/constraints.js';
import { compare, isNumeric, type Numeric } from '../../rules/decimal.js';
import { readTime } from '../../rules/time.js';
import { endType } from '../answers/range.js';

/** How the limits of one type are read. */
interface Scale {
  /** Completes the sentence `"min" must be …`. */
  expected: string;
  canRead(limit: Numeric): boolean;
  isAbove(min: Numeric, max: Numeric): boolean;
}

const NUMBERS: Scale = { expected: 'a number', canRead: isNumeric, isAbove: (min, max) => compare(min, max) > 0 };

const TIME_EXAMPLES: Record<string, string> = {
  date: 'a date such as "2031-04-09", or "today"',
  time: 'a time such as "14:05", or "now"',
  datetime: 'a date and time such as "2031-04-09T14:05", "today" or "now"',
  duration: 'a duration such as "01:30:00"',
};

/** Such a limit moves, and a diagnostic must not depend on the day. */
const isRelative = (limit: Numeric): boolean => limit === 'today' || limit === 'now';

const timesOf = (type: string): Scale => ({
  expected: TIME_EXAMPLES[type] ?? 'a time',
  canRead: (limit) => !!readTime(type, limit),
  isAbove: (min, max) =>
    !isRelative(min) && !isRelative(max) && !!checkConstraints(min, { max }, { kind: 'time', spec: { type } }),
});

function scaleOf(field: CheckedField, { kind, name, plainInput }: FieldType): Scale {
  if (kind === 'time') return timesOf(name);
  return plainInput === 'range' && endType(field) !== 'number' ? timesOf(endType(field)) : NUMBERS;
}

function checkSet(limits: Constraints, scale: Scale, at: string, report: Report): void {
  const { min, max, step, minLength = 0, maxLength = Infinity } = limits;
  const unreadable = Object.entries({ min, max }).filter(([, limit]) => limit !== undefined && !scale.canRead(limit));
  for (const [name, limit] of unreadable) {
    report('error', `${at}/${name}`, `"${name}" must be ${scale.expected}, so "${limit}" limits nothing.`);
  }
  if (!unreadable.length && min !== undefined && max !== undefined && scale.isAbove(min, max)) {
    report('error', `${at}/min`, `"min" (${min}) is above "max" (${max}), so no answer can be right.`);
  }
  if (minLength > maxLength) {
    const text = `"minLength" (${minLength}) is above "maxLength" (${maxLength}), so no answer can be right.`;
    report('error', `${at}/minLength`, text);
  }
  if (step !== undefined && step <= 0) report('error', `${at}/step`, '"step" must be above 0.');
}

/** Checks a field's own limits and those of its rules. Places are given from the field. */
export function checkLimits(field: CheckedField, type: FieldType, report: Report): void {
  const scale = scaleOf(field, type);
  checkSet(field, scale, '', report);
  field.rules?.forEach((rule, index) => checkSet(rule, scale, `/rules/${index}`, report));
}
