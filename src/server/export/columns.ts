/** Picks the SQL column for a field's answer, in words that every dialect can spell. */
import type { CheckedField } from '../../definition/check.js';
import { asText } from '../../definition/data.js';
import type { Column } from '../../definition/types.js';
import { holdsMany } from '../../field-types/built-in.js';
import { longTextColumn, USUAL_LENGTH } from '../../field-types/shared/columns.js';
import type { FieldType } from '../../model/field-type.js';
import { storageOf } from '../storage.js';

/** A column whose type is settled. */
export type ColumnType = Required<Pick<Column, 'type'>> & Column;

/** For whatever has no fixed shape. */
export const JSON_COLUMN: ColumnType = { type: 'json' };

/** The types that a field's `column` may name. */
const COLUMN_TYPES = new Set([
  'varchar',
  'text',
  'mediumtext',
  'longtext',
  'integer',
  'bigint',
  'float',
  'double',
  'decimal',
  'boolean',
  'date',
  'time',
  'timestamp',
  'json',
  'jsonb',
  'uuid',
  'blob',
  'increments',
]);

/** The values of `valueFormat` that make long text of an answer. */
const LONG_TEXT_FORMATS = new Set(['json', 'pairs', 'delta', 'data-url']);

// The most that MySQL takes, which is the strictest of the dialects. The length is for UTF-8.
const MAX_VARCHAR_LENGTH = 16_383;
const MAX_PRECISION = 65;
const MAX_SCALE = 30;

const USUAL_PRECISION = 10;
const USUAL_SCALE = 2;

/** Brings a whole number within limits. Anything else gives nothing. */
function clamp(number: number | undefined, least: number, most: number): number | undefined {
  if (number === undefined || !Number.isInteger(number)) return undefined;
  return Math.min(Math.max(number, least), most);
}

function columnForAnswer(spec: CheckedField, type: FieldType): Column {
  const { valueFormat = '' } = spec;
  if (valueFormat === 'timestamp') return { type: 'bigint' };
  if (LONG_TEXT_FORMATS.has(valueFormat) && !spec.multiple) return longTextColumn();
  if (spec.fault || holdsMany(spec)) return JSON_COLUMN;
  return storageOf(type).toColumn(spec, type);
}

function wantedColumn(spec: CheckedField, type: FieldType): Column {
  const { column = {} } = spec;
  const namedType = asText(column.type).toLowerCase();
  if (COLUMN_TYPES.has(namedType)) return { ...column, type: namedType };
  const inferred = columnForAnswer(spec, type);
  return column.length ? { ...inferred, length: column.length } : inferred;
}

function withinLimits({ type = 'varchar', length, precision, scale }: Column): ColumnType {
  if (type === 'varchar') {
    if (length !== undefined && length > MAX_VARCHAR_LENGTH) return { type: 'longtext' };
    return { type, length: clamp(length, 1, MAX_VARCHAR_LENGTH) ?? USUAL_LENGTH };
  }
  if (type === 'decimal') {
    const digits = clamp(precision, 1, MAX_PRECISION) ?? USUAL_PRECISION;
    const decimals = clamp(scale, 0, Math.min(digits, MAX_SCALE)) ?? Math.min(digits, USUAL_SCALE);
    return { type, precision: digits, scale: decimals };
  }
  return { type };
}

/**
 * The field's own `column`, with what it leaves out taken from its type and its limits.
 * Every number in the result is one that all dialects take.
 */
export function columnOf(spec: CheckedField, type: FieldType): ColumnType {
  const column = withinLimits(wantedColumn(spec, type));
  if (spec.column?.unique) column.unique = true;
  if (spec.column?.index) column.index = true;
  return column;
}
