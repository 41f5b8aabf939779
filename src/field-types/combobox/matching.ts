/** Finds the options that match what is typed. */
import { asText } from '../../definition/data.js';
import type { Option, Search } from '../../definition/types.js';

const ASCII = /^[ -~]*$/;
const ACCENTS = /[\u0300-\u036f]/g;

/** A text as it is compared: without case or accents, so that "malmo" finds Malmö. */
function fold(text: string, caseSensitive?: boolean): string {
  if (caseSensitive) return text;
  // Normalising is slow, and most labels don't need it.
  const plain = ASCII.test(text) ? text : text.normalize('NFD').replace(ACCENTS, '');
  return plain.toLowerCase();
}

function holds(text: string, wanted: string, match: Search['match']): boolean {
  switch (match) {
    case 'exact':
      return text === wanted;
    case 'start':
      return text.startsWith(wanted);
    case 'end':
      return text.endsWith(wanted);
    default:
      return text.includes(wanted);
  }
}

/** Up to `most` options whose label or keywords match. Those that are the query, or begin with it, come first. */
export function matching(
  options: readonly Option[],
  query: string,
  most: number,
  { match, caseSensitive }: Search = {},
): Option[] {
  const wanted = fold(query.trim(), caseSensitive);
  if (!wanted) return options.slice(0, most);
  const same: Option[] = [];
  const beginning: Option[] = [];
  const others: Option[] = [];
  for (const option of options) {
    const label = fold(option.label!, caseSensitive);
    const isMatch =
      holds(label, wanted, match) ||
      (!!option.keywords && holds(fold(asText(option.keywords), caseSensitive), wanted, match));
    if (!isMatch) continue;
    if (label === wanted) same.push(option);
    else if (label.startsWith(wanted)) beginning.push(option);
    else others.push(option);
  }
  return same.concat(beginning, others).slice(0, most);
}
