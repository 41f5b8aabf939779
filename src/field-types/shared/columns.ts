/** The SQL column of one answer, for each kind of field. A type's `storage.ts` can build on these. */
import type { CheckedField } from '../../definition/check.js';
import { asText } from '../../definition/data.js';
import type { Column } from '../../definition/types.js';
import type { FieldType } from '../../model/field-type.js';
import { shift } from '../../model/rules/decimal.js';

/** The length of a `VARCHAR` that nothing asks to be longer. */
export const USUAL_LENGTH = 255;

/** The first number that is too large for an `INTEGER`. */
export const INTEGER_LIMIT = 2 ** 31;

/** The digits of a `DECIMAL`, for a field that has no `max` and at the least for one that has. */
const OPEN_PRECISION = 18;
const BOUNDED_PRECISION = 10;
const MONEY_DECIMALS = 4;

/** For an answer that may be any JSON. */
export const jsonColumn = (): Column => ({ type: 'json' });

/** For text of any length. */
export const longTextColumn = (): Column => ({ type: 'longtext' });

/** For one line of text, as long as the field allows. */
export const textColumn = ({ maxLength }: CheckedField): Column => ({ type: 'varchar', length: maxLength });

/** The narrowest column that holds each of these values. */
function columnForValues(values: unknown[]): Column {
  const given = values.filter((value) => value != null);
  if (given.length && given.every((value) => typeof value === 'boolean')) return { type: 'boolean' };
  if (given.length && given.every((value) => typeof value === 'number')) {
    const areIntegers = given.every((value) => Number.isInteger(value) && Math.abs(value) < INTEGER_LIMIT);
    return { type: areIntegers ? 'integer' : 'double' };
  }
  if (given.some((value) => typeof value === 'object')) return jsonColumn();
  const length = given.reduce((most: number, value) => Math.max(most, asText(value).length), USUAL_LENGTH);
  return { type: 'varchar', length };
}

/** For the values of on and off. */
export const toggleColumn = ({ checkedValue = true, uncheckedValue = false }: CheckedField): Column =>
  columnForValues([checkedValue, uncheckedValue]);

/** For the value of any option, and for text where the field takes that. */
export function choiceColumn({ options = [], allowCustom }: CheckedField): Column {
  const values = options.map(({ value }) => value);
  return columnForValues(allowCustom ? [...values, ''] : values);
}

/** The decimals that a field's answers have, by its `decimals` or its `step`. It is 0 where neither tells. */
export function decimalsOf({ decimals, step }: CheckedField): number {
  if (decimals !== undefined) return decimals;
  const fraction = step ? shift(step).split('.')[1] : undefined;
  return fraction?.length ?? 0;
}

const largestOf = ({ min, max }: CheckedField): number =>
  Math.max(Math.abs(Number(min) || 0), Math.abs(Number(max) || 0));

/** For whole numbers within the field's limits. */
export const wholeNumberColumn = (spec: CheckedField): Column => ({
  type: largestOf(spec) < INTEGER_LIMIT ? 'integer' : 'bigint',
});

/** For exact amounts of money. */
export const moneyColumn = (spec: CheckedField): Column => ({
  type: 'decimal',
  precision: OPEN_PRECISION,
  scale: Math.max(decimalsOf(spec), MONEY_DECIMALS),
});

/** For any number. It is exact where the field has a currency, or says how many decimals it takes. */
export function numberColumn(spec: CheckedField, type: FieldType): Column {
  if (type.isWhole) return wholeNumberColumn(spec);
  if (spec.currency) return moneyColumn(spec);
  const scale = decimalsOf(spec);
  if (!scale) return { type: 'double' };
  const wholeDigits = shift(Math.ceil(largestOf(spec))).length;
  const leastPrecision = spec.max === undefined ? OPEN_PRECISION : BOUNDED_PRECISION;
  return { type: 'decimal', precision: Math.max(leastPrecision, wholeDigits + scale), scale };
}
