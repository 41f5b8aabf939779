/** Small helpers for the plain objects that readers build. */

/** A copy of an object without its undefined members. */
export const defined = <T extends object>(object: T): T =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;

/** A copy of an object without its undefined members, or nothing where no member is left. */
export function unlessEmpty<T extends object>(object: T): T | undefined {
  const members = defined(object);
  return Object.keys(members).length ? members : undefined;
}

/** Looks a table up by single words, where its keys list several: `{'a b': 1}` gives 1 for `a` and for `b`. */
export const byEachWord = <T>(table: Record<string, T>): ReadonlyMap<string, T> =>
  new Map(Object.entries(table).flatMap(([words, meaning]) => words.split(' ').map((word) => [word, meaning])));
