/** Writes a field's default as an SQL literal. */
import { asText } from '../../definition/data.js';
import { INTEGER_LIMIT } from '../../field-types/shared/columns.js';
import { toggleState } from '../../model/rules/choices.js';
import { isNumeric, shift } from '../../model/rules/decimal.js';
import { readTime } from '../../model/rules/time.js';
import { isLarge, type Spelling } from './dialects.js';
import type { TableColumn } from './tables.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** For each type of number, the first that is too large for it. */
const NUMBER_LIMITS: Record<string, number> = {
  integer: INTEGER_LIMIT,
  bigint: 2 ** 63,
  float: 1e38,
  double: Infinity,
};

function numberLiteral({ type, default: value, precision = 0, scale = 0 }: TableColumn): string | undefined {
  const number = typeof value === 'boolean' ? Number(value) : value;
  if (!isNumeric(number)) return undefined;
  // A decimal is rounded first, so 99.995 is too large for DECIMAL(4, 2).
  const limit = NUMBER_LIMITS[type] ?? 10 ** (precision - scale) - 0.5 * 10 ** -scale;
  const mustBeWhole = type === 'integer' || type === 'bigint';
  const fits = Math.abs(Number(number)) < limit && (!mustBeWhole || Number.isInteger(Number(number)));
  return fits ? shift(number) : undefined;
}

/** Digits that came as text stay text, which a database can't round on the way. */
function openNumberLiteral(value: unknown, spelling: Spelling): string | undefined {
  if (!isNumeric(value)) return undefined;
  if (spelling.quoteLargeText) return spelling.quoteLargeText(shift(value));
  return typeof value === 'string' ? spelling.quoteText(value) : String(value);
}

function jsonText(value: unknown): string | undefined {
  const json = JSON.stringify(value);
  // Databases refuse the null character and half of a surrogate pair.
  return /\\u(0000|d[89a-f])/.test(json) ? undefined : json;
}

function timeText({ type, default: value }: TableColumn): string | undefined {
  // A column has no way to say "today", a zone, or the year 0.
  if (typeof value !== 'string' || !/^\d[^Z+]*$/.test(value) || value.startsWith('0000')) return undefined;
  return readTime(type === 'timestamp' ? 'datetime' : type, value)?.replace('T', ' ') || undefined;
}

/** The default of a column whose literals are quoted, without the quotes. */
function defaultText(column: TableColumn): string | undefined {
  const { type, default: value, length = Infinity } = column;
  const text = asText(value);
  switch (type) {
    case 'json':
    case 'jsonb':
      return jsonText(value);
    case 'date':
    case 'time':
    case 'timestamp':
      return timeText(column);
    case 'uuid':
      return UUID.test(text) ? text : undefined;
    case 'blob':
      return undefined;
    default:
      return [...text].length <= length && !text.includes('\0') ? text : undefined;
  }
}

/** What follows `DEFAULT` for a column, or nothing where the column could not hold its default. */
export function defaultLiteral(column: TableColumn, spelling: Spelling): string | undefined {
  const { type } = column;
  if (type === 'boolean') return toggleState(column.default, {}, true)?.toString().toUpperCase();
  if (type === 'numeric') return openNumberLiteral(column.default, spelling);
  if (type === 'decimal' || type in NUMBER_LIMITS) return numberLiteral(column);
  const text = defaultText(column);
  if (text === undefined) return undefined;
  return isLarge(type) && spelling.quoteLargeText ? spelling.quoteLargeText(text) : spelling.quoteText(text);
}
