import { isEmpty, isRecord, own } from '../../../definition/data.js';
import type { Field } from '../../../definition/types.js';
import type { FieldState } from '../../field-state.js';
import { error, type Issue } from '../../issue.js';
import { checkConstraints } from '../../rules/constraints.js';
import { compare, isNumeric } from '../../rules/decimal.js';
import { readTime } from '../../rules/time.js';

export const ENDS = ['from', 'to'] as const;

/** The type of each end of a range. */
export const endType = ({ format = '' }: Field): string => (/^(date|time|datetime)$/.test(format) ? format : 'number');

/** Either end may be left open, unless the field is required. */
export function checkRange(field: FieldState): Issue | undefined {
  const { value, spec } = field;
  if (!isRecord(value)) return error('type');
  const type = endType(spec);
  const isNumber = type === 'number';
  const ends = ENDS.map((key) => own(value, key)).filter((end) => !isEmpty(end));
  const asEnd = { kind: isNumber ? type : 'time', spec: { type } } as FieldState;
  for (const end of ends) {
    const issue = (isNumber ? isNumeric(end) : readTime(type, end)) ? checkConstraints(end, spec, asEnd) : error(type);
    if (issue) return issue;
  }
  const [from, to] = ends as (string | number)[];
  if (to === undefined)
    return field.required && field.inUse ? error(ends.length ? 'rangeEnds' : 'required') : undefined;
  if (isNumber ? compare(from!, to) > 0 : readTime(type, from)! > readTime(type, to)!) return error('rangeOrder');
}
