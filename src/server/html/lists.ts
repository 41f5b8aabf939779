/** Lists and maps, as a server draws them. Each of their buttons posts a command. */
import { html, nothing } from 'lit-html';
import type { List } from '../../model/features/structure/list.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { FieldState } from '../../model/field-state.js';
import { OWN } from '../../view/page/names.js';
import { entryName, listItemName, mapItemName, rowName } from '../../view/row-name.js';
import { drawCollection, type RowView } from '../../view/templates/layout/collection.js';
import { PART_CLASSES } from '../../view/templates/layout/frame.js';
import { drawListRow, drawListRows } from '../../view/templates/layout/list.js';
import { drawEntries, drawEntry, keyLabelOf } from '../../view/templates/layout/map.js';
import { drawControl } from './control.js';
import { hiddenInput, type ServedPage } from './page.js';
import { addEffect } from './parts.js';

/** Dragging needs a script, so this only holds the room of the handle. */
const EMPTY_GRIP = html`<span class="df-grip"></span>`;

function viewOfRow(page: ServedPage, owner: FieldState, row: FieldState, name: string): Omit<RowView, 'can'> {
  const target = page.names.prefix(row);
  return { surface: page, owner, row, name, effectOf: (tool) => page.posts(`${tool}:${target}`) };
}

const wrapRow = (name: string, content: unknown): unknown =>
  html`<df-list-row role="group" aria-label=${name}>${content}</df-list-row>`;

const wrapRows = (rows: unknown[]): unknown => html`<df-list-rows><div class="df-slice">${rows}</div></df-list-rows>`;

function serveCollection(page: ServedPage, owner: FieldState, itemName: string, rows: unknown): unknown {
  const inside = drawCollection(page.viewOf(owner), { rows, itemName, addEffect: () => addEffect(page, owner) });
  return page.wrap(owner.spec.type, owner, PART_CLASSES, {}, inside);
}

/** A list, with the element around it. */
export function serveList(page: ServedPage, list: FieldState): unknown {
  const itemName = listItemName(list, page.locale);
  const rows = list.children.value.map((row, index, { length }) => {
    const name = rowName(row, index, itemName, page.locale);
    const content = drawListRow({
      ...viewOfRow(page, list, row, name),
      isFirst: index === 0,
      isLast: index === length - 1,
      grip: EMPTY_GRIP,
      can: (operation) => (list.structure as List).can(operation),
    });
    // A row with no answer is not in the page's state, so the post has to say where it stands.
    const isInValue = (list.structure as List).isInValue(row);
    const blank = isInValue ? nothing : hiddenInput(OWN.blank + page.names.part(list), index);
    return wrapRow(name, [content, blank]);
  });
  return serveCollection(page, list, itemName, drawListRows(page, list, wrapRows(rows)));
}

/** A map, with the element around it. */
export function serveMap(page: ServedPage, map: FieldState): unknown {
  const structure = map.structure as Entries;
  const itemName = mapItemName(map, page.locale);
  const label = keyLabelOf(map, page.locale);
  const entries = structure.entries.value.map((entry, index) => {
    const name = entryName(index, itemName, page.locale);
    // Removing is all that can be done to an entry.
    const view = { ...viewOfRow(page, map, entry, name), can: () => structure.can('remove') };
    const key = drawControl(page, structure.keyOf(entry), { tag: 'map-key', label });
    return wrapRow(name, drawEntry(view, key));
  });
  return serveCollection(page, map, itemName, drawEntries(page, map, wrapRows(entries)));
}
