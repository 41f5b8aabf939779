/** The SQL column of one answer, for each kind of field. A type's `storage.ts` can build on these. */
import type { CheckedField } from '../../definition/check.js';
import type { Column } from '../../definition/types.js';
import type { FieldType } from '../../model/field-type.js';
import { isNumeric, shift } from '../../model/rules/decimal.js';

/** The length of a `VARCHAR` that nothing asks to be longer. */
export const USUAL_LENGTH = 255;

/** The first number that is too large for an `INTEGER`. */
export const INTEGER_LIMIT = 2 ** 31;

/** Just below the first number that is too large for a `BIGINT`, as limits are compared as doubles. */
const BIGINT_LIMIT = 9e18;

/** The most digits of a `DECIMAL` in MySQL, which is the strictest of the dialects. */
export const MAX_PRECISION = 65;
/** The most of those digits that may be decimals. */
export const MAX_SCALE = 30;

/** A `DECIMAL` has at least these, so that the form's limits can grow a little. */
const LEAST_PRECISION = 10;
const MONEY_DECIMALS = 4;

/** For an answer that may be any JSON. */
export const jsonColumn = (): Column => ({ type: 'json' });

/** For text of any length. */
export const longTextColumn = (): Column => ({ type: 'longtext' });

/** For one line of text, as long as the field allows. */
export const textColumn = ({ maxLength = Infinity }: CheckedField): Column => ({
  type: 'varchar',
  length: Math.ceil(maxLength),
});

/** For a number with any digits, before the point and after it. */
export const openNumberColumn = (): Column => ({ type: 'numeric' });

/** The narrowest column that holds each of these values. */
function columnForValues(values: unknown[]): Column {
  const given = values.filter((value) => value != null);
  if (given.length && given.every((value) => typeof value === 'boolean')) return { type: 'boolean' };
  if (given.length && given.every((value) => typeof value === 'number')) {
    const areIntegers = given.every((value) => Number.isInteger(value) && Math.abs(value) < INTEGER_LIMIT);
    return { type: areIntegers ? 'integer' : 'double' };
  }
  if (given.some((value) => typeof value !== 'string')) return jsonColumn();
  const length = given.reduce((most: number, value) => Math.max(most, String(value).length), USUAL_LENGTH);
  return { type: 'varchar', length };
}

/** For the values of on and off. */
export const toggleColumn = ({ checkedValue = true, uncheckedValue = false }: CheckedField): Column =>
  columnForValues([checkedValue, uncheckedValue]);

/** Whether the definition says that the values of a source's options are objects. */
const choosesObjects = ({ compareBy, optionKeys }: CheckedField): boolean =>
  !!compareBy || (!!optionKeys && !optionKeys.value);

/** For the value of any option, and for text where the field takes that. */
export function choiceColumn(spec: CheckedField, { takesAnyText }: FieldType): Column {
  const { options, allowCustom = takesAnyText && !options } = spec;
  const values = (options ?? []).map(({ value }) => value);
  if (spec.source || spec.optionsFrom) {
    const hasObjects = choosesObjects(spec) || values.some((value) => value && typeof value === 'object');
    return hasObjects ? jsonColumn() : { type: 'scalar' };
  }
  if (!allowCustom) return columnForValues(values);
  return values.every((value) => value == null || typeof value === 'string') ? textColumn(spec) : jsonColumn();
}

const decimalsIn = (number: unknown): number => (isNumeric(number) ? (shift(number).split('.')[1]?.length ?? 0) : 0);

/** The most decimals that a valid answer has. Steps are counted from `min`, so its decimals count too. */
function decimalsOf({ decimals = Infinity, step, min }: CheckedField, { isWhole }: FieldType): number {
  const ofSteps = step ? Math.max(decimalsIn(step), decimalsIn(min)) : Infinity;
  return isWhole ? 0 : Math.max(Math.min(Math.trunc(decimals), ofSteps), 0);
}

/** How far from zero a valid answer can be. */
const largestOf = ({ min, max }: CheckedField): number =>
  isNumeric(min) && isNumeric(max) ? Math.max(Math.abs(Number(min)), Math.abs(Number(max))) : Infinity;

function decimalColumn(largest: number, scale: number): Column {
  if (largest === Infinity || scale > MAX_SCALE) return openNumberColumn();
  const precision = Math.max(shift(Math.ceil(largest)).length + scale, LEAST_PRECISION);
  return precision > MAX_PRECISION ? openNumberColumn() : { type: 'decimal', precision, scale };
}

/** For exact amounts of money. */
export const moneyColumn = (spec: CheckedField, type: FieldType): Column =>
  decimalColumn(largestOf(spec), Math.max(decimalsOf(spec, type), MONEY_DECIMALS));

/** For every number that the field takes. It has a fixed size only where the limits bound the digits on both sides. */
export function numberColumn(spec: CheckedField, type: FieldType): Column {
  if (spec.currency && !type.isWhole) return moneyColumn(spec, type);
  const largest = largestOf(spec);
  const scale = decimalsOf(spec, type);
  if (scale || largest >= BIGINT_LIMIT) return decimalColumn(largest, scale);
  return { type: largest < INTEGER_LIMIT ? 'integer' : 'bigint' };
}
