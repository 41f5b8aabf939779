/** Guesses which branch of a variant a loaded value belongs to, by scoring how well each one's fields could hold it. */
import type { CheckedField } from '../../../definition/check.js';
import { equal, isList, own } from '../../../definition/data.js';
import type { Kind } from '../../../definition/kinds.js';
import type { FieldTypes } from '../../field-type.js';

/** What one field adds to the score of its branch. Surer signs outweigh many lesser ones. */
const SCORES = { fixedValue: 100, option: 10, rightType: 1, wrongType: -1, misfit: -1000 };

/** What `typeof` says of an answer. A field of any other kind may hold anything. */
const VALUE_TYPES: Partial<Record<Kind, string>> = {
  number: 'number',
  toggle: 'boolean',
  text: 'string',
  time: 'string',
};

/** Whether a field has one value that nobody can change, and so names its branch, as `kind: "card"` does. */
export const isFixed = ({ implied, hidden, readonly }: CheckedField): boolean =>
  implied !== undefined && !!(hidden || readonly);

function fieldFit(field: CheckedField, value: unknown, types: FieldTypes): number {
  if (value === undefined) return 0;
  const type = types.byName.get(field.type);
  const scoreIf = (fits: boolean, score: number): number => (fits ? score : SCORES.misfit);
  if (isFixed(field)) return scoreIf(equal(field.implied, value), SCORES.fixedValue);
  if (field.type === 'list' || field.multiple || type?.holdsMany) return scoreIf(isList(value), SCORES.rightType);
  if (field.options) {
    const isOption = field.options.some((option) => equal(option.value, value));
    return scoreIf(isOption, SCORES.option);
  }
  if (type?.holdsKeys) {
    return typeof value === 'object' ? SCORES.rightType + fitOf(field.fields ?? [], value, types) : SCORES.misfit;
  }
  const expected = type && VALUE_TYPES[type.kind];
  return !expected || typeof value === expected ? SCORES.rightType : SCORES.wrongType;
}

/**
 * How well these fields could hold a value. Higher is better, and a value that one of them can't hold is far below 0.
 */
export function fitOf(fields: readonly CheckedField[], value: unknown, types: FieldTypes): number {
  let total = 0;
  for (const field of fields) {
    const keys = field.path ?? (field.name === undefined ? undefined : [field.name]);
    const isBound = keys && types.byName.get(field.type)?.kind !== 'container';
    total += isBound ? fieldFit(field, keys.reduce(own, value), types) : fitOf(field.fields ?? [], value, types);
  }
  return total;
}
