/** Picks the SQL column for a field's answer, in words that every dialect can spell. */
import type { CheckedField } from '../../definition/check.js';
import { asText, equal } from '../../definition/data.js';
import type { Column } from '../../definition/types.js';
import { holdsMany } from '../../field-types/built-in.js';
import {
  INTEGER_LIMIT,
  longTextColumn,
  MAX_PRECISION,
  MAX_SCALE,
  openNumberColumn,
  USUAL_LENGTH,
} from '../../field-types/shared/columns.js';
import type { Compiled } from '../../model/compile.js';
import type { FieldType } from '../../model/field-type.js';
import { storageOf } from '../storage.js';

/** A column whose type is settled. */
export type ColumnType = Required<Pick<Column, 'type'>> & Column;

/** Gives the column that a dialect needs in the place of one that follows from a field. */
export type Widen = (column: ColumnType) => ColumnType;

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

/** The most that MySQL takes in UTF-8, which is the strictest of the dialects. */
const MAX_VARCHAR_LENGTH = 16_383;

const NUMBER_TYPES = new Set(['integer', 'bigint', 'double', 'decimal', 'numeric']);
const TEXT_TYPES = new Set(['varchar', 'longtext']);

const USUAL_PRECISION = 10;
const USUAL_SCALE = 2;

/** Brings a whole number within limits. Anything else gives nothing. */
function clamp(number: number | undefined, least: number, most: number): number | undefined {
  if (number === undefined || !Number.isInteger(number)) return undefined;
  return Math.min(Math.max(number, least), most);
}

function columnForAnswer(spec: CheckedField, type: FieldType): Column {
  const { valueFormat = '' } = spec;
  // It may have a fraction of a millisecond.
  if (valueFormat === 'timestamp' && type.kind === 'time' && type.name !== 'duration') return { type: 'double' };
  const isOneText = valueFormat === 'json' && spec.type !== 'file';
  if (LONG_TEXT_FORMATS.has(valueFormat) && (isOneText || !spec.multiple)) return longTextColumn();
  if (spec.fault || holdsMany(spec)) return JSON_COLUMN;
  return storageOf(type).toColumn(spec, type);
}

/** A column that holds whatever either of two holds. */
function widerOf(a: Column, b: Column): Column {
  if (equal(a, b)) return a;
  const both = (types: ReadonlySet<string>): boolean => types.has(a.type!) && types.has(b.type!);
  if (a.type === 'varchar' && b.type === 'varchar') return a.length! > b.length! ? a : b;
  if (both(NUMBER_TYPES)) return openNumberColumn();
  if (both(TEXT_TYPES)) return longTextColumn();
  return a.type === 'json' || b.type === 'json' ? JSON_COLUMN : { type: 'scalar' };
}

/** Widens a column for a value that is stored without being checked, such as an `emptyValue`. */
function withRoomFor(column: Column, value: unknown): Column {
  if (value == null || column.type === 'json') return column;
  if (typeof value === 'object') return JSON_COLUMN;
  if (typeof value === 'string') return widerOf(column, { type: 'varchar', length: value.length });
  if (typeof value === 'boolean') return widerOf(column, { type: 'boolean' });
  const isSmall = column.type === 'integer' && Number.isInteger(value) && Math.abs(Number(value)) < INTEGER_LIMIT;
  return isSmall ? column : widerOf(column, openNumberColumn());
}

/** The type that a field's own `column` names, if it is one that is known. */
function chosenType({ column }: CheckedField): string | undefined {
  const type = asText(column?.type).toLowerCase();
  return COLUMN_TYPES.has(type) ? type : undefined;
}

function wantedColumn(spec: CheckedField, compiled: Compiled, others: readonly CheckedField[]): Column {
  const { column = {} } = spec;
  const type = chosenType(spec);
  if (type) return { ...column, type };
  const inferred = [spec, ...others]
    .map((each) => withRoomFor(columnForAnswer(each, compiled.typeOf(each)), each.emptyValue))
    .reduce(widerOf);
  if (!column.length) return inferred;
  return { ...inferred, type: inferred.type === 'scalar' ? 'varchar' : inferred.type, length: column.length };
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
 * It has room for the answers of `others` too, which are bound to the same value.
 * Every number in the result is one that all dialects take.
 */
export function columnOf(
  spec: CheckedField,
  compiled: Compiled,
  others: readonly CheckedField[],
  widen?: Widen,
): ColumnType {
  const wanted = withinLimits(wantedColumn(spec, compiled, others));
  const column = widen && !chosenType(spec) ? widen(wanted) : wanted;
  if (spec.column?.unique) column.unique = true;
  if (spec.column?.index) column.index = true;
  return column;
}
