/** Small helpers for the plain objects that readers build. */

/** A copy of an object without its undefined members. */
export const defined = <T extends object>(object: T): T =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;

/** A copy of an object without its undefined members, or nothing where no member is left. */
export function unlessEmpty<T extends object>(object: T): T | undefined {
  const members = defined(object);
  return Object.keys(members).length ? members : undefined;
}
