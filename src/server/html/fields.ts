/** Lays a run of fields out on a server, and picks what draws each. */
import { html } from 'lit-html';
import { typeNamed } from '../../field-types/built-in.js';
import type { FieldState } from '../../model/field-state.js';
import { columnLayout } from '../../view/arrangement.js';
import { groupSize } from '../../view/groups.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { drawNotice } from '../../view/templates/layout/notice.js';
import { isTiered } from '../../view/tiers.js';
import { serveContent } from './content.js';
import { drawControl } from './control.js';
import { serveList, serveMap } from './lists.js';
import { drawElement } from './markup.js';
import { tiers, type ServedPage } from './page.js';
import { serveGroup } from './parts.js';
import { serveVariant } from './variant.js';

/** Any other field that holds fields is drawn as a group. */
const STRUCTURES = new Map([
  ['list', serveList],
  ['map', serveMap],
  ['variant', serveVariant],
]);

function serveField(page: ServedPage, field: FieldState): unknown {
  const { kind, spec } = field;
  // In a table, this keeps the other fields of the row under their headings.
  if (!field.visible) return html`<div hidden></div>`;
  const isUnknownContainer = kind === 'container' && !typeNamed(spec.type);
  if (spec.fault || isUnknownContainer) {
    return page.wrap('notice', field, '', { id: page.id(field) }, drawNotice(page, field));
  }
  if (kind === 'content') return serveContent(page, field);
  if (kind !== 'container' && kind !== 'structure') return drawControl(page, field);
  const serve = STRUCTURES.get(spec.type) ?? serveGroup;
  return serve(page, field);
}

function columnAttributes(page: ServedPage, ownColumns?: number | string): Attributes {
  const layout = columnLayout(page.layout, ownColumns);
  if (!layout) return {};
  return { 'data-flow': layout.flow, 'data-exact': isTiered(layout.columns), ...tiers('columns', layout.columns) };
}

/** Lays fields out in so many columns, or else in the form's own. */
export function drawFields(page: ServedPage, fields: readonly FieldState[], columns?: number | string): unknown {
  const drawn = fields.filter(({ spec }) => !spec.hidden).map((field) => serveField(page, field));
  const size = groupSize(drawn.length);
  const grids = [];
  for (let start = 0; start < drawn.length; start += size) {
    grids.push(html`<div class="df-grid">${drawn.slice(start, start + size)}</div>`);
  }
  return drawElement('served-fields', columnAttributes(page, columns), grids);
}
