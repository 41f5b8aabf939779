/** The element of a `row`. */
import { cellsOf } from '../../view/cells.js';
import { drawRow } from '../../view/templates/layout/row.js';
import GroupElement from './group.js';
import { PART_SHEETS } from './part.js';
import styles from './row.css';

/** Fields side by side, or one under another where the row itself is too narrow for that. */
export default class RowElement extends GroupElement {
  static override sheets = [...PART_SHEETS, styles];

  protected override drawOpen(tools: unknown): unknown {
    return drawRow(this.view, tools);
  }

  protected override drawn(): void {
    super.drawn();
    const cells = this.querySelector<HTMLElement>(':scope > .df-cells');
    if (!cells) return;
    const { need, tracks } = cellsOf(this.field);
    cells.style.setProperty('--_need', String(need));
    cells.style.setProperty('--_cells', tracks);
  }
}
