/** Finds out which stored row each posted row of a list is, so that its locked values can be kept. */
import { asText, own } from '../../definition/data.js';

/** The keys that lead from a row to a value inside it. */
export type KeyPath = readonly string[];

/** What lies at the end of a path, if anything. */
export const valueAt = (row: unknown, path: KeyPath): unknown => path.reduce(own, row);

/** Text by which to compare values. The array keeps `"1"` and `1` apart. */
const fingerprint = (value: unknown): string => asText([value]);

/**
 * For each posted row, the index of the stored row that it is, if any. No stored row is taken twice.
 * Rows may have been moved, added and removed, so they are known by their locked values, and only then by position.
 *
 * @param lockedPaths Where in a row the values stand that nobody can edit, such as its id.
 * @param lacksLockedValues Whether the posted row at an index came without any of those.
 */
export function matchRows(
  posted: readonly unknown[],
  stored: readonly unknown[],
  lockedPaths: readonly KeyPath[],
  lacksLockedValues: (index: number) => boolean,
): (number | undefined)[] {
  const matches = Array.from(posted, (): number | undefined => undefined);
  const free = new Set(stored.keys());

  function take(index: number, match: number | undefined): void {
    if (match !== undefined && free.delete(match)) matches[index] = match;
  }

  /** Pairs the rows for which `identify` gives the same. With `mustBeUnique`, only one stored row may give that. */
  function matchBy(identify: (row: unknown) => unknown, { mustBeUnique = false } = {}): void {
    const candidates = new Map<string, number[]>();
    for (const index of mustBeUnique ? stored.keys() : free) {
      const key = fingerprint(identify(stored[index]));
      const alike = candidates.get(key) ?? [];
      alike.push(index);
      candidates.set(key, alike);
    }
    // Equal rows are taken in their order, from the cheap end of the array.
    for (const alike of candidates.values()) alike.reverse();

    posted.forEach((row, index) => {
      const identity = identify(row);
      if (matches[index] !== undefined || identity === undefined) return;
      const alike = candidates.get(fingerprint(identity)) ?? [];
      if (!mustBeUnique) take(index, alike.pop());
      else if (alike.length === 1) take(index, alike[0]);
    });
  }

  // The surest signs come first: the whole row, then all its locked values, then any one of them.
  matchBy((row) => row);
  if (lockedPaths.length) matchBy((row) => lockedPaths.map((path) => valueAt(row, path)));
  for (const path of lockedPaths) matchBy((row) => valueAt(row, path), { mustBeUnique: true });

  // Where the client sends locked values back, a row without any is a new one.
  const sendsLockedValues = lockedPaths.length > 0 && matches.some((_, index) => !lacksLockedValues(index));
  for (const index of matches.keys()) {
    if (matches[index] !== undefined) continue;
    const isNew = sendsLockedValues && lacksLockedValues(index);
    if (!isNew) take(index, index);
  }
  return matches;
}
