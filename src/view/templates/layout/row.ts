/** The `row` container. */
import { html } from 'lit-html';
import { cellsOf } from '../../cells.js';
import { drawUnframed } from './frame.js';
import type { DrawOpenPart } from './group.js';
import { servedSize } from './surface.js';

/** Fields side by side, or one under another where the row itself is too narrow for that. */
export const drawRow: DrawOpenPart = (part, tools) => {
  const { surface, field } = part;
  const { need, tracks } = cellsOf(field);
  const cells = html`<div
    class="df-fit df-cells"
    ?data-weighted=${!!tracks}
    data--need=${servedSize(surface, need)}
    data--cells=${servedSize(surface, tracks)}
  >${surface.drawFields(field.children.value, 1)}</div>`;
  return drawUnframed(part, cells, tools);
};
