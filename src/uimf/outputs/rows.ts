/** The rows of a table as plain values, for sorting them and for saving them as CSV. */
import { asText, isEmpty } from '../../definition/data.js';
import { captionOf } from '../../formats/uimf/inputs/choices.js';
import { member, numberOf } from '../../formats/uimf/members.js';
import type { OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import { valueIn } from './inner.js';

const FIGURES = new Set(['number', 'money', 'file-size']);

const ORDERED = new Set([
  ...FIGURES,
  'text',
  'text-value',
  'text-value-multiline',
  'boolean',
  'date',
  'datetime',
  'formlink',
  'link',
  'status',
  'tag',
  'downloadable-file',
]);

/** A cell without its markup. An empty one is `undefined`. */
type PlainCell = string | number | undefined;

/** Whether a column holds numbers, which are aligned at their end. */
export const isFigure = ({ type }: OutputFieldMetadata): boolean => FIGURES.has(type);

/** Whether a column's values have an order that a person would expect. */
export const hasOrder = ({ type }: OutputFieldMetadata): boolean => ORDERED.has(type);

/** A cell as a number or as text. */
export function plainCell(row: unknown, column: OutputFieldMetadata): PlainCell {
  const value = valueIn(row, column);
  if (isEmpty(value)) return undefined;
  if (!isFigure(column)) return captionOf(value);
  return numberOf(member(value, 'amount') ?? member(value, 'bytes') ?? value) ?? captionOf(value);
}

function sortKeyOf(row: unknown, column: OutputFieldMetadata): PlainCell {
  const instant = column.type.startsWith('date') ? Date.parse(asText(valueIn(row, column))) : undefined;
  return instant || plainCell(row, column);
}

/** A sorted copy of the rows. Empty cells come last in both directions, and ties keep the server's order. */
export function sortRows(
  rows: readonly unknown[],
  column: OutputFieldMetadata,
  ascending: boolean,
  lang: string,
): unknown[] {
  const collator = new Intl.Collator(lang, { numeric: true });

  function compare(a: PlainCell, b: PlainCell): number {
    if (a === undefined) return b === undefined ? 0 : 1;
    if (b === undefined) return -1;
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
    return ascending ? order : -order;
  }

  return rows
    .map((row) => ({ row, key: sortKeyOf(row, column) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ row }) => row);
}

function toCsvCell(cell: PlainCell): string {
  if (typeof cell !== 'string') return asText(cell);
  // A spreadsheet would run text that starts as a formula does.
  const inert = cell.replace(/^[=+\-@\t\r]/, "'$&");
  return `"${inert.replaceAll('"', '""')}"`;
}

/** The rows as CSV, under a line of the columns' labels. */
export function toCsv(rows: readonly unknown[], columns: readonly OutputFieldMetadata[]): string {
  const head = columns.map(({ label }) => label);
  const body = rows.map((row) => columns.map((column) => plainCell(row, column)));
  return [head, ...body].map((cells) => `${cells.map(toCsvCell).join(',')}\r\n`).join('');
}
