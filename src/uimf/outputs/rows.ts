import { asText, isEmpty } from '../../definition/data.js';
import { captionOf } from '../../formats/uimf/inputs/choices.js';
import { member, numberOf } from '../../formats/uimf/members.js';
import type { OutputFieldMetadata } from '../../formats/uimf/metadata.js';

const cellOf = (row: unknown, { id }: OutputFieldMetadata): unknown => (id ? member(row, id) : row);

export const isFigure = ({ type }: OutputFieldMetadata): boolean => /^(number|money|file-size)$/.test(type);

/** Whether a column's values have an order that a person would expect. */
export const hasOrder = (column: OutputFieldMetadata): boolean =>
  isFigure(column) ||
  /^(text|text-value|text-value-multiline|boolean|date|datetime|formlink|link|status|tag|downloadable-file)$/.test(
    column.type,
  );

/** A cell as a number or as text. */
export function plainCell(row: unknown, column: OutputFieldMetadata): string | number | undefined {
  const value = cellOf(row, column);
  if (isEmpty(value)) return undefined;
  return (
    (isFigure(column) ? numberOf(member(value, 'amount') ?? member(value, 'bytes') ?? value) : undefined) ??
    captionOf(value)
  );
}

/** Empty cells come last in both directions, and ties keep the server's order. */
export function sortRows(
  rows: readonly unknown[],
  column: OutputFieldMetadata,
  ascending: boolean,
  lang: string,
): unknown[] {
  const { compare } = new Intl.Collator(lang, { numeric: true });
  const keyOf = (row: unknown): string | number | undefined =>
    (column.type.startsWith('date') && Date.parse(asText(cellOf(row, column)))) || plainCell(row, column);
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
      return (
        (typeof a === 'number' && typeof b === 'number' ? a - b : compare(String(a), String(b))) * (ascending ? 1 : -1)
      );
    })
    .map(({ row }) => row);
}

/** A spreadsheet would run text that starts as a formula does. */
const csvCell = (value: string | number | undefined): string =>
  typeof value === 'string' ? `"${value.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"` : asText(value);

export const toCsv = (rows: readonly unknown[], columns: readonly OutputFieldMetadata[]): string =>
  [columns.map(({ label }) => label), ...rows.map((row) => columns.map((column) => plainCell(row, column)))]
    .map((cells) => `${cells.map(csvCell).join(',')}\r\n`)
    .join('');
