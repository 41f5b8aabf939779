import { asText } from '../../definition/data.js';
import type { Option, Search } from '../../definition/types.js';

/** Accents are left out of the comparison, so that "malmo" finds Malmö. */
const folded = (text: string, caseSensitive?: boolean): string =>
  caseSensitive
    ? text
    : /^[ -~]*$/.test(text)
      ? text.toLowerCase()
      : text
          .normalize('NFD')
          .replace(/[\u0300-\u036f]/g, '')
          .toLowerCase();

/** Up to `most` options that match; those that are the query, or begin with it, come first. */
export function matching(
  options: readonly Option[],
  query: string,
  most: number,
  { match = 'anywhere', caseSensitive }: Search = {},
): Option[] {
  const wanted = folded(query.trim(), caseSensitive);
  if (!wanted) return options.slice(0, most);
  const fits = (text: string): boolean =>
    match === 'exact'
      ? text === wanted
      : match === 'start'
        ? text.startsWith(wanted)
        : match === 'end'
          ? text.endsWith(wanted)
          : text.includes(wanted);
  const ranks: Option[][] = [[], [], []];
  for (const option of options) {
    const label = folded(option.label!, caseSensitive);
    if (!fits(label) && !(option.keywords && fits(folded(asText(option.keywords), caseSensitive)))) continue;
    const rank = ranks[label === wanted ? 0 : label.startsWith(wanted) ? 1 : 2]!;
    if (rank.length < most) rank.push(option);
  }
  return ranks.flat().slice(0, most);
}
