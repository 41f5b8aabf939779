/** What the rows of a list and the entries of a map are called. */
import { asText, own } from '../definition/data.js';
import { structureWords } from '../i18n/en/structure.js';
import type { Locale } from '../i18n/locale.js';
import type { List } from '../model/features/structure/list.js';
import type { FieldState } from '../model/field-state.js';

/** The word for any one row of a list, such as "Order". */
export const listItemName = (list: FieldState, locale: Locale): string =>
  list.spec.itemLabel || (list.structure as List).item.label || locale.text(structureWords.item);

/** The word for any one entry of a map. */
export const mapItemName = (map: FieldState, locale: Locale): string =>
  map.spec.itemLabel || locale.text(structureWords.entry);

/** A list's row as "Order 2", and then its title if it has one. */
export function rowName(row: FieldState, index: number, itemName: string, locale: Locale): string {
  const { offset = 0, itemTitle } = row.parent!.spec;
  const name = locale.text(structureWords.numbered, { name: itemName, position: index + 1 + offset });
  const title = itemTitle && asText(itemTitle.reduce(own, row.value));
  return title ? `${name}: ${title}` : name;
}

/** A map's entry as "Entry 2". */
export const entryName = (index: number, itemName: string, locale: Locale): string =>
  locale.text(structureWords.numbered, { name: itemName, position: index + 1 });
