import { isEmpty, isList, isRecord, own } from '../../definition/data.js';
import { ENDS } from '../../model/features/answers/range.js';
import type { FieldState } from '../../model/field-state.js';
import { toggleState } from '../../model/rules/choices.js';
import { exactly, isNumeric } from '../../model/rules/decimal.js';
import { readTime } from '../../model/rules/time.js';
import { holdsMany } from '../../field-types/built-in.js';

/** With `compareBy`, the rest of an option's object would otherwise be the client's to write. */
const asOffered = (field: FieldState): unknown[] =>
  field.chosen.map((each) => (field.optionFor(each) ?? { value: each }).value);

const endsOf = (range: unknown): unknown =>
  Object.fromEntries(ENDS.map((end) => [end, own(range, end)]).filter(([, end]) => end !== undefined));

/** The model takes several spellings of an answer, and keeps each. This gives the one that a control would have written. */
export function tidied(field: FieldState, value: unknown): unknown {
  const { kind, spec, lenient } = field;
  const { type, checkedValue = true, uncheckedValue = false } = spec;
  if (field.codec || value == null || value === spec.emptyValue || value === spec.default) return value;
  if (isEmpty(value) && field.isBlank(value)) {
    const fits = isList(value)
      ? type === 'list' || holdsMany(spec) || kind === 'other'
      : kind === 'text' || (kind === 'other' && type !== 'range');
    return fits ? value : undefined;
  }
  switch (kind) {
    case 'text':
      return lenient && typeof value !== 'object' ? String(value) : value;
    case 'number':
      return typeof value === 'string' && isNumeric(value) && !spec.options ? exactly(value) : value;
    case 'time':
      return typeof value === 'number' ? (readTime(type, value) ?? value) : value;
    case 'toggle': {
      const isOn = toggleState(value, spec, lenient);
      return isOn === undefined ? value : isOn ? checkedValue : uncheckedValue;
    }
    case 'choice':
      return !holdsMany(spec) ? asOffered(field)[0] : isList(value) ? asOffered(field) : value;
    default:
      return type === 'range' && isRecord(value) ? endsOf(value) : value;
  }
}
