import { asText, equal } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';

/** A row, and the value that it holds or held. */
export type Holder = readonly [cell: Cell, value: unknown];

/**
 * Which row each item of a corrected list is, so that errors, typed text and hidden answers follow it through an undo or a host's sorting.
 * An item takes a row that equals it; where the list grows, one that was removed; and else the next row that is left over.
 */
export function matchRows(
  rows: readonly Holder[],
  removed: readonly Holder[],
  items: readonly unknown[],
): (Cell | undefined)[] {
  const matched = items.map((item, index) => (rows[index] && equal(rows[index][1], item) ? rows[index][0] : undefined));
  const taken = new Set(matched);
  function claim(holders: readonly Holder[], most: number): void {
    const byText = new Map<string, Holder[]>();
    for (const holder of holders) {
      const text = taken.has(holder[0]) ? undefined : asText(holder[1]);
      if (text !== undefined) (byText.get(text) ?? byText.set(text, []).get(text)!).push(holder);
    }
    items.forEach((item, index) => {
      const found =
        most > 0 &&
        !matched[index] &&
        byText.get(asText(item))?.find(([cell, value]) => !taken.has(cell) && equal(value, item));
      if (!found) return;
      taken.add((matched[index] = found[0]));
      most--;
    });
  }
  claim(rows, Infinity);
  claim(removed, items.length - rows.length);
  const left = rows.filter(([cell]) => !taken.has(cell)).reverse();
  return matched.map((cell) => cell ?? left.pop()?.[0]);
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
