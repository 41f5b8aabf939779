/** Brings a client's answers into the spelling that the form's own controls write. */
import { isEmpty, isList, isRecord, own, type Data } from '../../definition/data.js';
import type { FieldState } from '../../model/field-state.js';
import { toggleState } from '../../model/rules/choices.js';
import { exactly, isNumeric } from '../../model/rules/decimal.js';
import { readTime } from '../../model/rules/time.js';
import { storageOf } from '../storage.js';

/** Whether an empty text or an empty array is of the type that the field stores. */
function canStoreEmpty(field: FieldState, empty: unknown): boolean {
  const { kind, spec, type } = field;
  if (isList(empty)) return spec.type === 'list' || field.holdsMany || kind === 'other';
  return kind === 'text' || (kind === 'other' && !storageOf(type).keys);
}

/** No database's text holds half of a surrogate pair, and PostgreSQL's holds no NUL. HTML replaces them in this way. */
const storable = (text: string): string => text.replace(/[\0\p{Surrogate}]/gu, '\ufffd');

function tidyText({ lenient, type }: FieldState, value: unknown): unknown {
  if (typeof value === 'string') return type.isSecret ? value : storable(value);
  return lenient && typeof value !== 'object' ? String(value) : value;
}

/** A number, and a time of day that comes with a date, are spellings that a column for the type would refuse. */
function tidyTime({ spec }: FieldState, value: unknown): unknown {
  const isTimeWithDate = spec.type === 'time' && typeof value === 'string' && /^\d{4}-/.test(value);
  return typeof value === 'number' || isTimeWithDate ? (readTime(spec.type, value) ?? value) : value;
}

/** A stored spelling stays as it came. Only a timestamp that is written as a date becomes the number that it means. */
function tidyEncoded(field: FieldState, value: unknown): unknown {
  const { codec, kind, spec } = field;
  if (typeof value !== 'string') return value;
  if (kind === 'text') return tidyText(field, value);
  const isWrittenOut = kind === 'time' && spec.valueFormat === 'timestamp' && /^\d+[-:]/.test(value);
  return isWrittenOut ? codec!.write(codec!.read(value)) : value;
}

function tidyToggle({ spec, lenient }: FieldState, value: unknown): unknown {
  const { checkedValue = true, uncheckedValue = false } = spec;
  const isOn = toggleState(value, spec, lenient);
  if (isOn === undefined) return value;
  return isOn ? checkedValue : uncheckedValue;
}

/** Takes each option's own value. With `compareBy`, a client could otherwise write the rest of its object. */
function tidyChoice(field: FieldState, value: unknown): unknown {
  if (field.holdsMany && !isList(value)) return value;
  // What is typed is text. A source may yet offer the value as it is.
  const isTyped = (chosen: unknown): boolean => field.takesFreeText && !field.remote && typeof chosen !== 'object';
  const asTyped = (chosen: unknown): unknown => (isTyped(chosen) ? storable(String(chosen)) : chosen);
  const offered = field.chosen.map((chosen) => (field.optionFor(chosen) ?? { value: asTyped(chosen) }).value);
  return field.holdsMany ? offered : offered[0];
}

function pick(value: Data, keys: readonly string[]): Data {
  const members = keys.map((key) => [key, own(value, key)]);
  return Object.fromEntries(members.filter(([, member]) => member !== undefined));
}

/**
 * The model takes several spellings of an answer, such as `"5"` for 5, and keeps each as it came.
 * This gives the one that a control would have written. A value that can't be read stays, for the rules to report.
 */
export function tidied(field: FieldState, value: unknown): unknown {
  const { kind, spec } = field;
  if (value == null || value === spec.emptyValue || value === spec.default) return value;
  if (field.codec) return tidyEncoded(field, value);
  if (isEmpty(value) && field.isBlank(value)) return canStoreEmpty(field, value) ? value : undefined;
  switch (kind) {
    case 'text':
      return tidyText(field, value);
    case 'number':
      return typeof value === 'string' && isNumeric(value) && !spec.options ? exactly(value) : value;
    case 'time':
      return tidyTime(field, value);
    case 'toggle':
      return tidyToggle(field, value);
    case 'choice':
      return tidyChoice(field, value);
    default: {
      const { keys } = storageOf(field.type);
      return keys && isRecord(value) ? pick(value, keys) : value;
    }
  }
}
