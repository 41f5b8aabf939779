/** The kinds of text that are addresses of some sort, and not words. */
import type { Field } from '../definition/types.js';
import { plainCharacters } from '../i18n/numbers.js';

const ADDRESS_FORMATS = ['email', 'url', 'tel'];

/** A field's `format`, if it is one of those. Such text is always trimmed, and is typed with a keyboard of its own. */
export const addressFormat = ({ format }: Field): string | undefined => ADDRESS_FORMATS.find((name) => name === format);

/** Takes off what an address brings along when it is copied: invisible marks, a link's scheme, and special dashes. */
export function tidyAddress(text: string, spec: Field): string {
  const format = addressFormat(spec);
  if (!format) return text;
  // Any character may have a meaning in a path, so a web address loses only zero-width spaces and direction marks.
  if (format === 'url') return text.replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]/g, '').trim();
  return plainCharacters(text)
    .trim()
    .replace(/^(mailto|tel):/i, '');
}
