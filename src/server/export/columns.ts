import type { CheckedField } from '../../definition/check.js';
import { asText } from '../../definition/data.js';
import type { Column } from '../../definition/types.js';
import { shift } from '../../model/rules/decimal.js';
import { holdsMany } from '../../field-types/built-in.js';
import type { Kind } from '../../definition/kinds.js';

export type ColumnType = Required<Pick<Column, 'type'>> & Column;

const TYPES =
  /^(varchar|(medium|long)?text|integer|bigint|float|double|decimal|boolean|date|time|timestamp|jsonb?|uuid|blob|increments)$/;
/** The longest `VARCHAR` that MySQL takes in UTF-8. */
const LONGEST = 16_383;
const INT = 2 ** 31;

export const JSON_COLUMN: ColumnType = { type: 'json' };

const within = (number: unknown, least: number, most: number, usual: number): number =>
  Number.isInteger(number) ? Math.min(Math.max(number as number, least), most) : usual;
const decimalsOf = (number: number): number => shift(number).split('.')[1]?.length ?? 0;

function ofValues(values: unknown[]): Column {
  const given = values.filter((value) => value != null);
  if (given.length && given.every((value) => typeof value === 'boolean')) return { type: 'boolean' };
  if (given.length && given.every((value) => typeof value === 'number'))
    return { type: given.every((value) => Number.isInteger(value) && Math.abs(value) < INT) ? 'integer' : 'double' };
  if (given.some((value) => typeof value === 'object')) return JSON_COLUMN;
  return { type: 'varchar', length: given.reduce((most: number, value) => Math.max(most, asText(value).length), 255) };
}

function ofNumber({
  type,
  min,
  max,
  step,
  decimals = step ? decimalsOf(step) : undefined,
  currency,
}: CheckedField): Column {
  const largest = Math.max(Math.abs(Number(min) || 0), Math.abs(Number(max) || 0));
  if (type === 'integer' || (type === 'rating' && !decimals)) return { type: largest < INT ? 'integer' : 'bigint' };
  if (type === 'currency' || currency) return { type: 'decimal', precision: 18, scale: Math.max(decimals ?? 0, 4) };
  if (!decimals) return { type: 'double' };
  return {
    type: 'decimal',
    precision: Math.max(max === undefined ? 18 : 10, shift(Math.ceil(largest)).length + decimals),
    scale: decimals,
  };
}

function ofField(spec: CheckedField, kind: Kind): Column {
  const { type, valueFormat, maxLength, options = [], checkedValue = true, uncheckedValue = false } = spec;
  if (valueFormat === 'timestamp') return { type: 'bigint' };
  if (/^(json|pairs|delta|data-url)$/.test(valueFormat ?? '') && !spec.multiple) return { type: 'longtext' };
  if (spec.fault || holdsMany(spec) || (kind === 'other' && type !== 'signature')) return JSON_COLUMN;
  if (kind === 'toggle') return ofValues([checkedValue, uncheckedValue]);
  if (kind === 'choice') return ofValues([...options.map(({ value }) => value), ...(spec.allowCustom ? [''] : [])]);
  if (kind === 'number') return ofNumber(spec);
  // Hours of a duration go past any database's TIME, and a pattern's spelling is not one that it reads.
  if (kind === 'time' && type !== 'duration' && !valueFormat) return { type: type === 'datetime' ? 'timestamp' : type };
  return /^(textarea|richtext|markdown-editor|signature)$/.test(type)
    ? { type: 'longtext' }
    : { type: 'varchar', length: maxLength };
}

/** The field's own `column`, with what it leaves out taken from its type and limits. Every number in it is one that a database takes. */
export function columnOf(spec: CheckedField, kind: Kind): ColumnType {
  const { column = {} } = spec;
  const own = asText(column.type).toLowerCase();
  const {
    type = 'varchar',
    length,
    precision,
    scale,
  } = TYPES.test(own)
    ? { ...column, type: own }
    : { ...ofField(spec, kind), ...(column.length && { length: column.length }) };
  const flags = { ...(column.unique && { unique: true }), ...(column.index && { index: true }) };
  if (type === 'varchar')
    return length! > LONGEST
      ? { type: 'longtext', ...flags }
      : { type, length: within(length, 1, LONGEST, 255), ...flags };
  if (type !== 'decimal') return { type, ...flags };
  const digits = within(precision, 1, 65, 10);
  return { type, precision: digits, scale: within(scale, 0, Math.min(digits, 30), Math.min(digits, 2)), ...flags };
}
