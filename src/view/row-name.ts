import { asText, own } from '../definition/data.js';
import { structureWords } from '../i18n/en/structure.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';

/** A list's row as "Order 2", and then its title if it has one. */
export function rowName(row: FieldState, index: number, itemName: string, locale: Locale): string {
  const { offset = 0, itemTitle } = row.parent!.spec;
  const name = locale.text(structureWords.numbered, { name: itemName, position: index + 1 + offset });
  const title = itemTitle && asText(itemTitle.reduce(own, row.value));
  return title ? `${name}: ${title}` : name;
}
