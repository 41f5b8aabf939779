/** Works out which of the old rows or entries the parts of a corrected value are. */
import { asText, equal, getOrAdd } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';

/** A row, and the value that it holds or held. */
export interface HeldRow {
  readonly cell: Cell;
  readonly value: unknown;
}

/**
 * Which row each item of a corrected list is, so that errors, typed text and hidden answers follow it through an undo
 * or a host's sorting.
 * An item takes a row that equals it; where the list grows, one that was removed; and else the next row that is left
 * over.
 */
export function matchRows(
  rows: readonly HeldRow[],
  removed: readonly HeldRow[],
  items: readonly unknown[],
): (Cell | undefined)[] {
  const matched = items.map((item, index) => {
    const row = rows[index];
    return row && equal(row.value, item) ? row.cell : undefined;
  });
  const taken = new Set(matched);
  const isFree = ({ cell }: HeldRow): boolean => !taken.has(cell);

  /** Gives up to `most` items that have no row yet an equal one of the candidates. */
  function claim(candidates: readonly HeldRow[], most: number): void {
    // Looked up by their text, so that a long list is not compared pair by pair.
    const byText = new Map<string, HeldRow[]>();
    for (const row of candidates.filter(isFree)) getOrAdd(byText, asText(row.value), () => []).push(row);
    for (const [index, item] of items.entries()) {
      if (most <= 0) return;
      if (matched[index]) continue;
      const found = byText.get(asText(item))?.find((row) => isFree(row) && equal(row.value, item));
      if (!found) continue;
      matched[index] = found.cell;
      taken.add(found.cell);
      most--;
    }
  }

  claim(rows, Infinity);
  claim(removed, items.length - rows.length);
  const leftOver = rows.filter(isFree).reverse();
  return matched.map((cell) => cell ?? leftOver.pop()?.cell);
}

/** The `kept` cells in their own order, with each other one of `listed` before the kept cell that follows it there. */
export function interleave(kept: readonly Cell[], listed: readonly Cell[]): Cell[] {
  const before = new Map(kept.map((cell): [Cell, Cell[]] => [cell, []]));
  const waiting: Cell[] = [];
  for (const cell of listed) {
    if (before.has(cell)) before.set(cell, waiting.splice(0));
    else waiting.push(cell);
  }
  return [...kept.flatMap((cell) => [...before.get(cell)!, cell]), ...waiting];
}
