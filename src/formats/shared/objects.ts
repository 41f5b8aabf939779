/** Without its undefined members. */
export const defined = <T extends object>(object: T): T =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;

/** The same, or nothing where no member is left. */
export function unlessEmpty<T extends object>(object: T): T | undefined {
  const members = defined(object);
  return Object.keys(members).length ? members : undefined;
}

/** A table in which each key lists several words, by each of those words. */
export const byEachWord = <T>(table: Record<string, T>): ReadonlyMap<string, T> =>
  new Map(Object.entries(table).flatMap(([words, meaning]) => words.split(' ').map((word) => [word, meaning])));
