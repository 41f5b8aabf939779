import { html } from 'lit';
import { cellsOf } from '../../view/columns.js';
import { drawFields } from '../fields.js';
import Column from './column.js';
import { PART_SHEETS } from './part.js';
import styles from './row.css';

/** Fields side by side, or one under another where the row itself is too narrow for that. */
export default class Row extends Column {
  static override sheets = [...PART_SHEETS, styles];

  protected override drawBody(): unknown {
    return html`<div class="df-fit df-cells">${drawFields(this.services, this.field.children.value, 1)}</div>`;
  }

  protected override drawn(): void {
    super.drawn();
    const cells = this.querySelector<HTMLElement>(':scope > .df-cells');
    if (!cells) return;
    const { need, tracks } = cellsOf(this.field);
    cells.toggleAttribute('data-weighted', !!tracks);
    cells.style.setProperty('--_need', String(need));
    cells.style.setProperty('--_cells', tracks);
  }
}
