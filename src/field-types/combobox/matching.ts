/** Finds the options that match what is typed. */
import { asText } from '../../definition/data.js';
import type { Option, Search } from '../../definition/types.js';

const ASCII = /^[ -~]*$/;
const ACCENTS = /[\u0300-\u036f]/g;

/** The letters that Unicode does not take apart, as people type them on a keyboard without them. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ŧ: 't',
  ı: 'i',
  ŋ: 'n',
  ə: 'e',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ς: 'σ',
  '’': "'",
  '‘': "'",
  ʻ: "'",
  '–': '-',
  '‐': '-',
};
const SPECIAL_LETTERS = new RegExp(`[${Object.keys(PLAIN_SPELLINGS).join('')}]`, 'g');

/** A text as it is compared: without case or accents, so that "malmo" finds Malmö and "lodz" Łódź. */
function fold(text: string, caseSensitive?: boolean): string {
  if (caseSensitive) return text;
  // Normalising is slow, and most labels don't need it.
  if (ASCII.test(text)) return text.toLowerCase();
  const plain = text.normalize('NFKD').replace(ACCENTS, '').toLowerCase();
  return plain.replace(SPECIAL_LETTERS, (letter) => PLAIN_SPELLINGS[letter]!);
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
