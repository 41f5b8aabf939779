/** Finds icons by their names. */

/** `ArrowUp`, `arrow up` and `arrow_up` all mean `arrow-up`. */
export const toName = (text: string): string =>
  text
    .trim()
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[\s_]+/g, '-');

/** Lower is better. */
function rankOf(name: string, wanted: string): number {
  if (name.startsWith(wanted)) return 0;
  return name.includes(`-${wanted}`) ? 1 : 2;
}

/** The names that hold every word of the query: first those that start with it, then those with a word that does. */
export function searchIcons(names: readonly string[], query: string): string[] {
  const wanted = toName(query);
  const parts = wanted.split('-');
  const matches = names.filter((name) => parts.every((part) => name.includes(part)));
  return matches.sort((one, other) => rankOf(one, wanted) - rankOf(other, wanted));
}
