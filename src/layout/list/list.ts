import { html, nothing } from 'lit';
import { glyph } from '../../controls/dom.js';
import { drawTooltip } from '../../controls/tooltip/draw.js';
import type { CheckedField } from '../../definition/check.js';
import { structureWords } from '../../i18n/en/structure.js';
import type { List as Model } from '../../model/features/structure/list.js';
import type { FieldState } from '../../model/field-state.js';
import { columnsOf, isLine, trackOf, widthOf } from '../../view/columns.js';
import { rowName } from '../../view/row-name.js';
import { drawAlone } from '../containers/alone.js';
import { Collection, COLLECTION_SHEETS } from './collection.js';
import { drag } from './drag.js';
import styles from './table.css';

const GRIP = 'M9 6h.01M15 6h.01M9 12h.01M15 12h.01M9 18h.01M15 18h.01';

/** Rows that are added, removed, duplicated and moved. Simple ones make a table where there is room. */
export default class List extends Collection<Model> {
  static override sheets = [...COLLECTION_SHEETS, styles];

  get rows(): readonly FieldState[] {
    return this.field.children.value;
  }

  protected get fallbackName(): string {
    return this.model.item.label || this.t(structureWords.item);
  }

  get #columns(): CheckedField[] | undefined {
    return this.shared('columns', () => columnsOf(this.model.item));
  }

  /** Each row is one control, in one line with its buttons. */
  get #isLines(): boolean {
    return isLine(this.model.item);
  }

  get #offersDuplicate(): boolean {
    return !this.#isLines && this.offers('duplicate') && this.offers('add');
  }

  nameOf(row: FieldState, index: number): string {
    return rowName(row, index, this.itemName, this.services.locale.value);
  }

  #move(row: FieldState, to: number): void {
    this.model.move(row, to);
    this.services.announce(this.t(structureWords.moved, { position: to + 1, count: this.rows.length }));
  }

  #drawMoves(row: FieldState, index: number, name: string): unknown {
    const canMove = this.shared('move', () => this.model.can('move'));
    const isLast = this.shared(`last ${index}`, () => index === this.rows.length - 1);
    const up = (): void => (this.#move(row, index - 1), void this.focusTool(index - 1, 'moveUp', 'moveDown'));
    const down = (): void => (this.#move(row, index + 1), void this.focusTool(index + 1, 'moveDown', 'moveUp'));
    return [
      this.drawTool('moveUp', name, canMove && index > 0, up),
      this.drawTool('moveDown', name, canMove && !isLast, down),
    ];
  }

  #drawGrip(row: FieldState, index: number): unknown {
    const start = (event: PointerEvent): void => {
      if (event.button || !this.model.can('move')) return;
      drag(event, this.rowElements, index, (to) => {
        if (!this.rows.includes(row) || !this.model.can('move')) return;
        this.#move(row, to);
        this.focusTool(to, to < index ? 'moveUp' : 'moveDown', 'moveUp', 'moveDown');
      });
    };
    // The buttons do the same for those who have no pointer.
    return html`<span class="df-grip" aria-hidden="true" title=${this.t(structureWords.drag)} @pointerdown=${start}>${glyph(GRIP)}</span>`;
  }

  drawRow(row: FieldState, index: number): unknown {
    const name = this.nameOf(row, index);
    const offersMove = this.offers('move');
    const duplicate = (): void => this.arrived(this.model.duplicate(row), structureWords.added);
    return html`
      ${offersMove ? this.#drawGrip(row, index) : nothing}
      <span class="df-row-name" aria-hidden="true">${name}</span>
      ${drawAlone(this.services, row)}
      <div class="df-row-tools">
        ${offersMove ? this.#drawMoves(row, index, name) : nothing}
        ${
          this.#offersDuplicate
            ? this.drawTool(
                'duplicate',
                name,
                this.shared('duplicate', () => this.model.can('duplicate')),
                duplicate,
              )
            : nothing
        }
        ${this.drawRemove(row, name)}
      </div>`;
  }

  /** For the eye alone: each input has its own label and help. */
  #drawHeading(column: CheckedField): unknown {
    const { label, name, required, description, help } = column;
    const star = required && !this.services.viewing.value ? html`<span class="df-required">*</span>` : nothing;
    return html`
      <div>
        <div class="df-label"><span aria-hidden="true">${label ?? name}${star}</span>${drawTooltip(this.services, column)}</div>
        ${[description, help].map((hint) => (hint ? html`<p class="df-hint" aria-hidden="true">${hint}</p>` : nothing))}
      </div>`;
  }

  protected drawRows(rows: unknown): unknown {
    const columns = this.#columns;
    if (!columns) return html`<div class=${this.#isLines ? 'df-lines' : 'df-cards'}>${rows}</div>`;
    return html`<div class="df-fit"><div class="df-table df-cards"><div class="df-table-head">${columns.map((column) => this.#drawHeading(column))}</div>${rows}</div></div>`;
  }

  protected override drawn(): void {
    const columns = this.#columns;
    const fit = columns && this.querySelector<HTMLElement>('.df-fit');
    if (!fit) return;
    const grip = this.offers('move') ? 1.5 : 0;
    const tools = 2 * (2 * Number(this.offers('move')) + Number(this.#offersDuplicate) + Number(this.offers('remove')));
    const end = tools && tools + 0.5;
    fit.style.setProperty('--_need', String(columns.reduce((sum, column) => sum + widthOf(column) + 0.5, grip + end)));
    fit.style.setProperty('--_tracks', columns.map(trackOf).join(' '));
    fit.style.setProperty('--_grip', `${grip}em`);
    fit.style.setProperty('--_tools', `${end}em`);
  }
}
