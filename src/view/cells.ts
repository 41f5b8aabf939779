/** Sizes the cells of a `row` container. Widths are in ems. */
import type { FieldState } from '../model/field-state.js';

/** A row is comfortable when its cells are this wide on average, and none is narrower than `NARROWEST_CELL`. */
const AVERAGE_CELL = 12;
const NARROWEST_CELL = 8;
/** Comfort is given up where it would take more than this, down to `TIGHT_CELL` for each cell. */
const MOST_FOR_COMFORT = 42;
const TIGHT_CELL = 7;
/** At this width, any row stands side by side. */
const MOST_NEEDED = 60;

/** How a row is laid out. */
export interface CellSizes {
  /** The width that the row needs before its cells stand side by side. */
  need: number;
  /** Its CSS grid tracks; empty for a row without `weights`. */
  tracks: string;
}

function roomFor(shares: readonly number[]): number {
  const total = shares.reduce((sum, share) => sum + share, 0);
  const comfortable = Math.max(shares.length * AVERAGE_CELL, (total / Math.min(...shares)) * NARROWEST_CELL);
  const needed = Math.max(Math.min(comfortable, MOST_FOR_COMFORT), shares.length * TIGHT_CELL);
  return Math.round(Math.min(needed, MOST_NEEDED)) || 1;
}

/** Nothing has checked the items of `weights`. Any that is no positive number counts as 1. */
function readWeight(written: unknown): number {
  const weight = typeof written === 'object' ? NaN : Number(written);
  return Number.isFinite(weight) && weight > 0 ? weight : 1;
}

/** The sizes of a row, from its `weights` or else from the `span` of each visible field. */
export function cellsOf({ spec, children }: FieldState): CellSizes {
  const weights = spec.weights?.map(readWeight) ?? [];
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
