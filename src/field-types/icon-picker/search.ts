/** `ArrowUp`, `arrow up` and `arrow_up` all mean `arrow-up`. */
export const toName = (text: string): string =>
  text
    .trim()
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[\s_]+/g, '-');

/** The names that hold every word of the query: first those that start with it, then those with a word that does. */
export function searchIcons(names: readonly string[], query: string): string[] {
  const wanted = toName(query);
  const parts = wanted.split('-');
  const rank = (name: string): number => (name.startsWith(wanted) ? 0 : name.includes(`-${wanted}`) ? 1 : 2);
  return names.filter((name) => parts.every((part) => name.includes(part))).sort((a, b) => rank(a) - rank(b));
}
