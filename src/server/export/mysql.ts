import { JSON_COLUMN } from './columns.js';
import { Namer, type TableColumn } from './tables.js';

/** Characters that the `VARCHAR`s of one row may have together: it has 65,535 bytes, and a character takes four. */
const ROW_CHARACTERS = 14_000;
/** InnoDB keeps 8,126 bytes of a row in its page. The rest is for its own members, our keys and a last column of JSON. */
const PAGE_BYTES = 8000;
/** Text that can be this long is moved out of the page, and then leaves no more than `MOVED_BYTES` in it. */
const MOVABLE_LENGTH = 64;
const MOVED_BYTES = 41;
const FIXED_BYTES: Record<string, number> = {
  boolean: 1,
  date: 3,
  time: 3,
  integer: 4,
  float: 4,
  timestamp: 5,
  bigint: 8,
  double: 8,
  increments: 0,
  uuid: 145,
};

/** A table has 64 keys, with its primary key and the one to its parent. */
export const MOST_INDEXES = 62;
/** The characters that an index holds, in its 3,072 bytes. */
export const INDEXED_LENGTH = 768;

function bytesOf({ type, length = Infinity, precision = 0 }: TableColumn): number {
  const nullFlag = 1 / 8;
  if (type === 'decimal') return nullFlag + Math.ceil(precision / 2) + 1;
  return nullFlag + (FIXED_BYTES[type] ?? (length < MOVABLE_LENGTH ? 4 * length + 1 : MOVED_BYTES));
}

function withMovableText(columns: readonly TableColumn[]): readonly TableColumn[] {
  if (columns.reduce((sum, column) => sum + bytesOf(column), 0) <= PAGE_BYTES) return columns;
  return columns.map((column) => {
    const movable = { ...column, length: MOVABLE_LENGTH };
    return column.type === 'varchar' && bytesOf(movable) < bytesOf(column) ? movable : column;
  });
}

/**
 * The columns as a row of MySQL can hold them. Text gets a wider type where that takes less of the row.
 * Columns that still have no room are `left` out, and one of JSON is there for the whole value.
 */
export function fitRow(all: readonly TableColumn[]): { columns: TableColumn[]; left: TableColumn[] } {
  const columns: TableColumn[] = [];
  const left: TableColumn[] = [];
  let characters = ROW_CHARACTERS;
  let bytes = PAGE_BYTES;
  for (const wanted of withMovableText(all.filter(({ path }) => path.length))) {
    const isCrowded = wanted.type === 'varchar' && wanted.length! > characters;
    const column = isCrowded ? { ...wanted, type: 'text', length: undefined } : wanted;
    if (bytesOf(column) > bytes) left.push(column);
    else {
      columns.push(column);
      bytes -= bytesOf(column);
      if (column.type === 'varchar') characters -= column.length!;
    }
  }
  const whole = all.find(({ path }) => !path.length);
  if (whole) columns.push(whole);
  else if (left.length)
    columns.push({ name: new Namer(all.map(({ name }) => name)).take('value'), path: [], ...JSON_COLUMN });
  return { columns, left };
}
