/** The rules of a range: each end keeps to the field's limits, and the first is not past the second. */
import { quoted } from '../../definition/check.js';
import { isEmpty, isRecord, own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import type { Feature } from '../../model/feature.js';
import { ENDS, endType } from '../../model/features/answers/range.js';
import type { FieldState } from '../../model/field-state.js';
import { error, type Issue } from '../../model/issue.js';
import { addAnswerRule } from '../../model/rules/answer-rule.js';
import { checkConstraints } from '../../model/rules/constraints.js';
import { compare, isNumeric } from '../../model/rules/decimal.js';
import { readTime } from '../../model/rules/time.js';

function checkEnd(end: unknown, spec: Field): Issue | undefined {
  const type = endType(spec);
  const isNumber = type === 'number';
  const isReadable = isNumber ? isNumeric(end) : readTime(type, end);
  if (!isReadable) return error(type);
  return checkConstraints(end, spec, { kind: isNumber ? 'number' : 'time', spec: { type } });
}

const isBackwards = (from: string | number, to: string | number, type: string): boolean =>
  type === 'number' ? compare(from, to) > 0 : readTime(type, from)! > readTime(type, to)!;

/** Either end may be left open, unless the field is required. */
function checkRange(field: FieldState): Issue | undefined {
  const { value, spec } = field;
  if (!isRecord(value)) return error('type');
  const ends = ENDS.map((key) => own(value, key)).filter((end) => !isEmpty(end));
  for (const end of ends) {
    const issue = checkEnd(end, spec);
    if (issue) return issue;
  }
  const [from, to] = ends as (string | number)[];
  if (to !== undefined) return isBackwards(from!, to, endType(spec)) ? error('rangeOrder') : undefined;
  if (!field.required || !field.inUse) return undefined;
  return error(ends.length ? 'rangeEnds' : 'required');
}

/** Checks the answers of ranges, and warns of a `format` that a range does not have. */
export const feature: Feature = {
  words: 'answers',
  inspect({ places }, report) {
    for (const [field, at] of places) {
      const { type, format } = field;
      if (type !== 'range' || !format || format === endType(field)) continue;
      const text = `a range's format is number, date, time or datetime, so "${format}" is read as number.`;
      report('warning', `${at}/format`, `${quoted(field)}: ${text}`);
    }
  },
  attach(field) {
    if (field.spec.type === 'range') addAnswerRule(field, checkRange);
  },
};
