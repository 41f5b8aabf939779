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
    // Backwards, so that equal rows are taken in their order from the cheap end of their array.
    for (const row of candidates.filter(isFree).reverse()) getOrAdd(byText, asText([row.value]), () => []).push(row);
    for (const [index, item] of items.entries()) {
      if (most <= 0) return;
      if (matched[index]) continue;
      const alike = byText.get(asText([item])) ?? [];
      const at = alike.findLastIndex((row) => equal(row.value, item));
      if (at < 0) continue;
      const found = alike.splice(at, 1)[0]!;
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

/** The `kept` items in their own order, with each other one of `listed` before the kept item that follows it there. */
export function interleave<Item extends Cell | string>(kept: readonly Item[], listed: readonly Item[]): Item[] {
  const before = new Map(kept.map((item): [Item, Item[]] => [item, []]));
  const waiting: Item[] = [];
  for (const item of listed) {
    if (before.has(item)) before.set(item, waiting.splice(0));
    else waiting.push(item);
  }
  return [...kept.flatMap((item) => [...before.get(item)!, item]), ...waiting];
}
