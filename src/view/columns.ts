/** Decides when the rows of a list make lines or a table, and how wide the table's columns are. Widths are in ems. */
import type { CheckedField } from '../definition/check.js';
import type { Compiled } from '../model/compile.js';

const MOST_COLUMNS = 10;
/** Of a column whose type gives no width, as for JSON that is typed as loose text. */
const USUAL_WIDTH = 9;
/** A `span` widens a column's least width up to so many times. */
const MOST_SPAN = 2;
const LETTER_WIDTH = 0.55;
/** A longer word of a heading is broken. */
const WIDEST_WORD = 9;
/** Keeps the sum of the tracks' fractions at one or more, below which they would not fill the table. */
const FRACTIONS_PER_SHARE = 4;

/** Whether the control is one line high, and says all it has to say in its column's heading. */
function fitsInCell(spec: CheckedField, compiled: Compiled): boolean {
  const isOneLine = compiled.typeOf(spec).columnWidth !== undefined || !!spec.looseText;
  return isOneLine && !(spec.fault || spec.multiple || spec.hideOn || spec.helpUrl);
}

/**
 * Whether each row of a list or a map is one control that can do without its label.
 * One with a tooltip can't, as there is no heading to show that.
 */
export const isLine = (item: CheckedField, compiled: Compiled): boolean => fitsInCell(item, compiled) && !item.tooltip;

/** The fields of a list's item, if it is simple enough for a table. */
export function columnsOf(item: CheckedField, compiled: Compiled): CheckedField[] | undefined {
  if (item.type !== 'group' || item.fault || item.description || item.columns) return undefined;
  const columns = item.fields?.filter(({ hidden }) => !hidden) ?? [];
  if (!columns.length || columns.length > MOST_COLUMNS) return undefined;
  return columns.every((column) => fitsInCell(column, compiled)) ? columns : undefined;
}

/** A column's least width, which holds its control and the longest word of its heading. */
export function widthOf(column: CheckedField, compiled: Compiled): number {
  const { label = '', span = 1 } = column;
  const { columnWidth = USUAL_WIDTH } = compiled.typeOf(column);
  const controlWidth = columnWidth * Math.min(Math.max(span, 1), MOST_SPAN);
  const longestWord = Math.max(...label.split(/\s/).map((word) => word.length));
  return Math.max(controlWidth, Math.min(longestWord * LETTER_WIDTH, WIDEST_WORD));
}

/** A column's track in the table's CSS grid, such as `minmax(9em,10fr)`. */
export function trackOf(column: CheckedField, compiled: Compiled): string {
  const { columnGrowth = 1 } = compiled.typeOf(column);
  const fractions = FRACTIONS_PER_SHARE * columnGrowth * Math.max(column.span ?? 1, 1);
  return `minmax(${widthOf(column, compiled)}em,${fractions}fr)`;
}
