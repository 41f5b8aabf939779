/** What the designer calls items, types and members, where the catalogue does not say. */
import type { Item } from './item.js';
import { designOf } from './type-designs.js';
import { textIn } from './wording.js';

const LONGEST_CAPTION = 60;

/** `star-rating` gives "Star rating". */
export const captionOfType = (type: string): string =>
  type.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());

/** `maxStars` gives "Max stars". */
export const captionOfMember = (member: string): string =>
  captionOfType(member.replace(/(?<=\p{Ll})\p{Lu}/gu, (capital) => ` ${capital.toLowerCase()}`));

/** The item's label or the next best of its texts, cut to fit a line; nothing where it has no text. */
export function captionOfItem(item: Item, lang: string): string | undefined {
  const { label, title, text, name } = item.members;
  const plainText = designOf(item).hasMarkup ? '' : text;
  const key = item.role === 'part' ? item.source : name;
  const caption = [label, title, plainText, key].map((candidate) => textIn(candidate, lang).trim()).find(Boolean);
  return caption && caption.length > LONGEST_CAPTION ? `${caption.slice(0, LONGEST_CAPTION - 1)}…` : caption;
}
