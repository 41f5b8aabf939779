import type { CheckedField } from '../../definition/check.js';
import { structureWords } from '../../i18n/en/structure.js';
import type { List } from '../../model/features/structure/list.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { FieldState } from '../../model/field-state.js';
import { columnsOf, isLine, trackOf, widthOf } from '../../view/columns.js';
import { OWN } from '../../view/page/names.js';
import { rowName } from '../../view/row-name.js';
import { drawControl } from './control.js';
import { drawAdd, drawFrame, drawTool, PART } from './frame.js';
import { h, served, type Content, type Markup } from './markup.js';
import { hiddenInput, star, type Page } from './page.js';

const offers = ({ readonly, spec }: FieldState, operation: 'add' | 'remove' | 'move' | 'duplicate'): boolean =>
  !readonly && !spec.lock?.includes(operation);

const drawRows = (rows: [name: string, content: Content][]): Markup =>
  served(
    'list-rows',
    {},
    h(
      'div',
      { class: 'df-slice' },
      rows.map(([name, content]) => served('list-row', { role: 'group', 'aria-label': name }, content)),
    ),
  );

function drawCollection(page: Page, field: FieldState, itemName: string, rows: Content): Markup {
  const { type, label, itemLabel, max } = field.spec;
  const canAdd = (field.structure as List).can('add');
  const isEmpty = !field.children.value.length;
  const more = offers(field, 'add')
    ? h(
        'div',
        { class: 'df-more' },
        drawAdd(
          page,
          field,
          itemName,
          canAdd,
          !!label && !itemLabel && h('span', { class: 'df-unseen' }, `: ${label}`),
        ),
        field.editable && !canAdd && h('p', { class: 'df-hint' }, page.t(structureWords.full, { max })),
      )
    : isEmpty && h('p', { class: 'df-hint df-none' }, page.t(structureWords.empty));
  return page.wrap(
    type,
    field,
    PART,
    {},
    drawFrame(page, field, [!isEmpty && h('div', { class: 'df-collection' }, rows), more]),
  );
}

/** For the eye alone: each input has its own label and help. */
const drawHeading = (column: CheckedField): Markup =>
  h(
    'div',
    { 'aria-hidden': 'true' },
    h('div', { class: 'df-label' }, h('span', {}, column.label ?? column.name, star(column))),
    [column.description, column.help].map((hint) => !!hint && h('p', { class: 'df-hint' }, hint)),
  );

export function drawList(page: Page, field: FieldState): Markup {
  const list = field.structure as List;
  const rows = field.children.value;
  const itemName = field.spec.itemLabel || list.item.label || page.t(structureWords.item);
  const [isLines, columns] = [isLine(list.item), columnsOf(list.item)];
  const [moves, removes] = [offers(field, 'move'), offers(field, 'remove')];
  const duplicates = !isLines && offers(field, 'duplicate') && offers(field, 'add');
  const drawn = drawRows(
    rows.map((row, index) => {
      const name = rowName(row, index, itemName, page.locale);
      const target = page.names.prefix(row);
      return [
        name,
        [
          moves && h('span', { class: 'df-grip' }),
          h('span', { class: 'df-row-name', 'aria-hidden': 'true' }, name),
          page.fields([row], 1),
          h(
            'div',
            { class: 'df-row-tools' },
            moves && [
              drawTool(page, 'moveUp', target, name, list.can('move') && index > 0),
              drawTool(page, 'moveDown', target, name, list.can('move') && index < rows.length - 1),
            ],
            duplicates && drawTool(page, 'duplicate', target, name, list.can('duplicate')),
            removes && drawTool(page, 'remove', target, name, list.can('remove')),
          ),
          row.cell!.output === undefined && hiddenInput(OWN.blank + page.names.part(field), index),
        ],
      ];
    }),
  );
  if (!columns)
    return drawCollection(page, field, itemName, h('div', { class: isLines ? 'df-lines' : 'df-cards' }, drawn));
  const grip = moves ? 1.5 : 0;
  const tools = 2 * (2 * +moves + +duplicates + +removes);
  const end = tools && tools + 0.5;
  const sizes = {
    'data--need': columns.reduce((sum, column) => sum + widthOf(column) + 0.5, grip + end),
    'data--tracks': columns.map(trackOf).join(' '),
    'data--grip': `${grip}em`,
    'data--tools': `${end}em`,
  };
  return drawCollection(
    page,
    field,
    itemName,
    h(
      'div',
      { class: 'df-fit', ...sizes },
      h('div', { class: 'df-table df-cards' }, h('div', { class: 'df-table-head' }, columns.map(drawHeading)), drawn),
    ),
  );
}

export function drawMap(page: Page, field: FieldState): Markup {
  const map = field.structure as Entries;
  const itemName = field.spec.itemLabel || page.t(structureWords.entry);
  const keyLabel = field.spec.keyLabel || page.t(structureWords.key);
  const drawn = drawRows(
    map.entries.value.map((entry, index) => {
      const name = page.t(structureWords.numbered, { name: itemName, position: index + 1 });
      return [
        name,
        [
          drawControl(page, map.keyOf(entry), { tag: 'map-key', label: keyLabel }),
          page.fields([entry], 1),
          h(
            'div',
            { class: 'df-row-tools' },
            offers(field, 'remove') && drawTool(page, 'remove', page.names.prefix(entry), name, map.can('remove')),
          ),
        ],
      ];
    }),
  );
  const head = h(
    'div',
    { class: 'df-pairs-head', 'aria-hidden': 'true' },
    [keyLabel, map.item.label || page.t(structureWords.value)].map((text) => h('span', { class: 'df-label' }, text)),
  );
  return drawCollection(
    page,
    field,
    itemName,
    isLine(map.item)
      ? h('div', { class: 'df-lines df-pairs', 'data-tools': offers(field, 'remove') }, head, drawn)
      : h('div', { class: 'df-cards df-entries' }, drawn),
  );
}
