import { surroundWords } from '../../i18n/en/surround.js';
import type { FieldState } from '../../model/field-state.js';
import { groupSize } from '../../view/groups.js';
import { drawContent } from './content.js';
import { drawControl, drawMessages } from './control.js';
import { drawList, drawMap } from './lists.js';
import { h, served, type Content, type Markup } from './markup.js';
import { tiers, type Page } from './page.js';
import { drawGroup, drawVariant } from './parts.js';
import { typeNamed } from '../../field-types/built-in.js';

const STRUCTURES = new Map([
  ['list', drawList],
  ['map', drawMap],
  ['variant', drawVariant],
]);

function drawNotice(page: Page, field: FieldState): Markup {
  const children = field.children.value;
  return page.wrap(
    'notice',
    field,
    '',
    { id: page.id(field) },
    h(
      'p',
      { class: 'df-notice' },
      h('strong', {}, field.spec.label),
      ` ${page.t(surroundWords.fault)} `,
      h('span', { class: 'df-hint', lang: 'en' }, field.spec.fault),
    ),
    drawMessages(page, field),
    children.length > 0 && page.fields(children),
  );
}

function drawField(page: Page, field: FieldState): Content {
  const {
    kind,
    spec: { type, fault },
  } = field;
  // It holds its cell in a table.
  if (!field.visible) return h('div', { hidden: true });
  if (fault || (kind === 'container' && !typeNamed(type))) return drawNotice(page, field);
  if (kind === 'content') return drawContent(page, field);
  return kind === 'container' || kind === 'structure'
    ? (STRUCTURES.get(type) ?? drawGroup)(page, field)
    : drawControl(page, field);
}

/** Lays fields out in the form's columns. */
export function drawFields(page: Page, fields: readonly FieldState[], own?: number | string): Markup {
  const { maxColumns, direction = 'column' } = page.layout;
  const columns = own ?? maxColumns ?? 1;
  const layout =
    String(columns) === '1'
      ? {}
      : { 'data-flow': own ? 'row' : direction, 'data-exact': /-\d/.test(`${columns}`), ...tiers('columns', columns) };
  const drawn = fields.filter(({ spec }) => !spec.hidden).map((field) => drawField(page, field));
  const size = groupSize(drawn.length);
  return served(
    'fields',
    layout,
    Array.from({ length: Math.ceil(drawn.length / size) }, (_, index) =>
      h('div', { class: 'df-grid' }, drawn.slice(index * size, (index + 1) * size)),
    ),
  );
}
