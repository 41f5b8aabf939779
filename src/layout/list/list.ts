/** The element of a `list`. */
import { html } from 'lit';
import { structureWords } from '../../i18n/en/structure.js';
import type { List } from '../../model/features/structure/list.js';
import type { FieldState } from '../../model/field-state.js';
import { listItemName, rowName } from '../../view/row-name.js';
import { glyph } from '../../view/templates/basics.js';
import { drawListRow, drawListRows, tableColumns, tableSizes } from '../../view/templates/layout/list.js';
import type { RowTool } from '../../view/templates/layout/tools.js';
import { calls } from '../live-surface.js';
import { COLLECTION_SHEETS, CollectionElement } from './collection.js';
import { dragRow } from './drag.js';
import styles from './table.css';

const GRIP = 'M9 6h.01M15 6h.01M9 12h.01M15 12h.01M9 18h.01M15 18h.01';
const MAIN_BUTTON = 0;

/** Rows that are added, removed, duplicated and moved. Simple ones make a table where there is room. */
export default class ListElement extends CollectionElement<List> {
  static override sheets = [...COLLECTION_SHEETS, styles];

  get rows(): readonly FieldState[] {
    return this.field.children.value;
  }

  protected get itemName(): string {
    return listItemName(this.field, this.services.locale.value);
  }

  nameOf(row: FieldState, index: number): string {
    return rowName(row, index, this.itemName, this.services.locale.value);
  }

  drawRow(row: FieldState, index: number): unknown {
    const name = this.nameOf(row, index);
    return drawListRow({
      surface: this.surface,
      owner: this.field,
      row,
      name,
      isFirst: index === 0,
      isLast: this.shared(`last ${index}`, () => index === this.rows.length - 1),
      grip: this.#drawGrip(row, index),
      can: (operation) => this.shared(operation, () => this.structure.can(operation)),
      effectOf: (tool) => calls(() => this.#useTool(tool, row, index, name)),
    });
  }

  protected drawRows(rows: unknown): unknown {
    return drawListRows(this.surface, this.field, rows);
  }

  protected override drawn(): void {
    const columns = tableColumns(this.field);
    const table = columns && this.querySelector<HTMLElement>('.df-fit');
    if (!table) return;
    for (const [name, size] of Object.entries(tableSizes(this.surface, this.field, columns))) {
      table.style.setProperty(`--_${name}`, String(size));
    }
  }

  /** Screen readers pass over it, as the buttons do the same for those who have no pointer. */
  #drawGrip(row: FieldState, index: number): unknown {
    return html`<span
      class="df-grip"
      aria-hidden="true"
      title=${this.t(structureWords.drag)}
      @pointerdown=${(event: PointerEvent) => this.#startDrag(event, row, index)}
    >${glyph(GRIP)}</span>`;
  }

  #useTool(tool: RowTool, row: FieldState, index: number, name: string): void {
    switch (tool) {
      case 'moveUp':
        return this.#move(row, index, index - 1);
      case 'moveDown':
        return this.#move(row, index, index + 1);
      case 'duplicate':
        return this.enterRow(this.structure.duplicate(row), structureWords.added);
      case 'remove':
        return this.removeRow(row, name);
    }
  }

  #startDrag(event: PointerEvent, row: FieldState, from: number): void {
    if (event.button !== MAIN_BUTTON || !this.structure.can('move')) return;
    dragRow(event, this.rowElements, from, (to) => {
      // The list may have changed while the pointer was down.
      if (this.rows.includes(row) && this.structure.can('move')) this.#move(row, from, to);
    });
  }

  /** The focus goes to the button that moves the row further that way or, at the list's end, to the other one. */
  #move(row: FieldState, from: number, to: number): void {
    this.structure.move(row, to);
    this.services.announce(this.t(structureWords.moved, { position: to + 1, count: this.rows.length }));
    if (to < from) this.focusTool(to, 'moveUp', 'moveDown');
    else this.focusTool(to, 'moveDown', 'moveUp');
  }
}
