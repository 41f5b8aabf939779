import { asText, own } from '../../definition/data.js';

type Keys = readonly string[];

/**
 * For each posted row, the index of the stored row that it is, if any. Rows may have been moved, added and removed,
 * so they are known by their locked members, at `marks`, and only then by position. No stored row is taken twice.
 */
export function matchRows(
  posted: readonly unknown[],
  stored: readonly unknown[],
  marks: readonly Keys[],
  isBlank: (index: number) => boolean,
): (number | undefined)[] {
  const matches = Array.from(posted, (): number | undefined => undefined);
  const free = new Set(stored.keys());
  const take = (index: number, match: number | undefined): void =>
    void (match !== undefined && free.delete(match) && (matches[index] = match));

  function matchBy(read: (row: unknown) => unknown, mustBeUnique = false): void {
    const candidates = new Map<string, number[]>();
    for (const index of mustBeUnique ? stored.keys() : free) {
      const mark = asText([read(stored[index])]);
      (candidates.get(mark) ?? candidates.set(mark, []).get(mark)!).push(index);
    }
    for (const found of candidates.values()) found.reverse();
    posted.forEach((row, index) => {
      const mark = read(row);
      const found = matches[index] === undefined && mark !== undefined ? candidates.get(asText([mark])) : undefined;
      take(index, mustBeUnique ? (found?.length === 1 ? found[0] : undefined) : found?.pop());
    });
  }

  const at =
    (keys: Keys) =>
    (row: unknown): unknown =>
      keys.reduce(own, row);
  matchBy((row) => row);
  if (marks.length) matchBy((row) => marks.map((keys) => at(keys)(row)));
  for (const keys of marks) matchBy(at(keys), true);
  // Where the client sends locked members back, a row without any is a new one.
  const echoes = marks.length > 0 && matches.some((_, index) => !isBlank(index));
  matches.forEach((match, index) => match === undefined && !(echoes && isBlank(index)) && take(index, index));
  return matches;
}
