import type { CheckedField } from '../definition/check.js';
import type { FieldState } from '../model/field-state.js';

/** The ems that a control needs in a table, by type. A type that is not here is too tall or too wide for one. */
const WIDTHS = new Map(
  Object.entries({
    text: 9,
    password: 9,
    select: 9,
    autocomplete: 10,
    color: 9,
    number: 6,
    integer: 5.5,
    currency: 7.5,
    display: 6,
    duration: 6.5,
    rating: 9,
    date: 9.5,
    time: 7.5,
    datetime: 14,
    checkbox: 4,
    switch: 4,
  }),
);

const MOST = 10;

/** Whether the control is one line high, and says all it has to say in its column's heading. */
const isSimple = (field: CheckedField): boolean =>
  (WIDTHS.has(field.type) || !!field.looseText) && !(field.fault || field.multiple || field.hideOn || field.helpUrl);

/** Whether it can do without its label in each row of a list or map of its own, where no heading would show its tooltip. */
export const isLine = (item: CheckedField): boolean => isSimple(item) && !item.tooltip;

/** The fields of a row that is simple enough for a table. */
export function columnsOf(item: CheckedField): CheckedField[] | undefined {
  const fields =
    item.type === 'group' && !item.fault && !item.description && !item.columns
      ? item.fields?.filter(({ hidden }) => !hidden)
      : undefined;
  return fields?.length && fields.length <= MOST && fields.every(isSimple) ? fields : undefined;
}

/** A column's least width in ems, which holds the longest word of its heading. */
export function widthOf({ type, label = '', span = 1 }: CheckedField): number {
  const longest = Math.max(...label.split(/\s/).map((word) => word.length));
  return Math.max((WIDTHS.get(type) ?? 9) * Math.min(Math.max(span, 1), 2), Math.min(longest * 0.55, 9));
}

/** A column's track in the grid. Text takes most of what is left over. */
export function trackOf(field: CheckedField): string {
  const growth = /^(text|select|autocomplete)$/.test(field.type)
    ? 2.5
    : /^(checkbox|switch)$/.test(field.type)
      ? 0.25
      : 1;
  return `minmax(${widthOf(field)}em,${4 * growth * Math.max(field.span ?? 1, 1)}fr)`;
}

/** The ems that a row needs before its cells stand side by side. Many or uneven cells make do with less each. */
function roomFor(weights: readonly number[]): number {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const comfortable = Math.max(weights.length * 12, (total / Math.min(...weights)) * 8);
  return Math.round(Math.min(Math.max(Math.min(comfortable, 42), weights.length * 7), 60)) || 1;
}

/** The ems that a row needs, and its tracks where it has `weights`. */
export function cellsOf({ spec, children }: FieldState): { need: number; tracks: string } {
  const weights =
    spec.weights?.map((weight) =>
      typeof weight !== 'object' && Number.isFinite(+weight) && weight > 0 ? +weight : 1,
    ) ?? [];
  const shares = weights.length
    ? weights
    : children.value.filter((child) => child.visible).map((child) => Math.max(child.spec.span ?? 1, 1));
  // Fractions that add up to less than one would not fill the row.
  const least = Math.min(...shares);
  return {
    need: shares.length ? roomFor(shares) : 1,
    tracks: weights.map((weight) => `minmax(0,${weight / least}fr)`).join(' '),
  };
}
