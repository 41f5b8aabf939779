/** Keeps a table within the limits that MySQL sets on a row. */
import { JSON_COLUMN } from './columns.js';
import { Namer } from './namer.js';
import type { TableColumn } from './tables.js';

const CHARACTER_BYTES = 4;
/** Each column that may be null takes one bit to say so. */
const NULL_FLAG_BYTES = 1 / 8;
/** The characters that the `VARCHAR`s of one row may have together, in its 65,535 bytes. */
const ROW_CHARACTERS = 14_000;
/**
 * InnoDB keeps 8,126 bytes of a row in its page. The answers get this many of them.
 * The rest is for InnoDB's own members, the table's keys and a last column of JSON.
 */
const PAGE_BYTES = 8000;
/** Text that can be this long is moved out of the page, and then leaves no more than `MOVED_BYTES` in it. */
const MOVABLE_LENGTH = 64;
const MOVED_BYTES = 41;
const FIXED_BYTES: Record<string, number> = {
  boolean: 1,
  date: 3,
  time: 6,
  integer: 4,
  float: 4,
  timestamp: 5,
  bigint: 8,
  double: 8,
  increments: 0,
  uuid: 145,
};

/** A table may have 64 keys, of which its primary key and the one to its parent take two. */
export const MAX_INDEXES = 62;
/** The characters that an index holds, in its 3,072 bytes. */
export const INDEXED_LENGTH = 768;

/** The most that a column takes of the page. */
function bytesOf({ type, length = Infinity, precision = 0 }: TableColumn): number {
  if (type === 'decimal') return NULL_FLAG_BYTES + Math.ceil(precision / 2) + 1;
  const textBytes = length < MOVABLE_LENGTH ? CHARACTER_BYTES * length + 1 : MOVED_BYTES;
  return NULL_FLAG_BYTES + (FIXED_BYTES[type] ?? textBytes);
}

/** Where the page is too small for the row, widens short text until InnoDB can move it out. */
function withMovableText(columns: readonly TableColumn[]): readonly TableColumn[] {
  if (columns.reduce((sum, column) => sum + bytesOf(column), 0) <= PAGE_BYTES) return columns;
  return columns.map((column) => {
    const movable = { ...column, length: MOVABLE_LENGTH };
    return column.type === 'varchar' && bytesOf(movable) < bytesOf(column) ? movable : column;
  });
}

/**
 * The columns as a row of MySQL can hold them. Text gets a wider type where that takes less of the row.
 * Columns that still have no room are `leftOut`, and a last one of JSON then holds the whole value.
 */
export function fitRow(all: readonly TableColumn[]): { columns: TableColumn[]; leftOut: TableColumn[] } {
  const columns: TableColumn[] = [];
  const leftOut: TableColumn[] = [];
  let freeCharacters = ROW_CHARACTERS;
  let freeBytes = PAGE_BYTES;
  for (const wanted of withMovableText(all.filter(({ path }) => path.length))) {
    const isTooLong = wanted.type === 'varchar' && wanted.length! > freeCharacters;
    const column = isTooLong ? { ...wanted, type: 'text', length: undefined } : wanted;
    if (bytesOf(column) > freeBytes) {
      leftOut.push(column);
      continue;
    }
    columns.push(column);
    freeBytes -= bytesOf(column);
    if (column.type === 'varchar') freeCharacters -= column.length!;
  }

  const wholeValue = all.find(({ path }) => !path.length);
  if (wholeValue) {
    columns.push(wholeValue);
  } else if (leftOut.length) {
    const namer = new Namer(all.map(({ name }) => name));
    columns.push({ name: namer.take('value'), path: [], ...JSON_COLUMN });
  }
  return { columns, leftOut };
}
