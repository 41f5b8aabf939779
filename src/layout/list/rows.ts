import { setAttributes } from '../../controls/dom.js';
import type { Services } from '../../controls/services.js';
import { PROPERTY, SignalElement } from '../../controls/signal-element.js';
import type { FieldState } from '../../model/field-state.js';
import { defineInner } from '../containers/define.js';
import { place } from '../fields.js';

/** Rows to a new slice of a long list. The browser skips the slices that are off screen. */
const SLICE = 12;

/** What draws the rows of a list or a map. */
export interface RowSource {
  readonly services: Services;
  readonly rows: readonly FieldState[];
  drawRow(row: FieldState, index: number): unknown;
  nameOf(row: FieldState, index: number): string;
}

/** `<df-list-row>` is one row. It is empty until its turn to be painted has come. */
export class RowElement extends SignalElement {
  static override properties = { row: PROPERTY, index: PROPERTY };

  declare row: FieldState;
  declare index: number;
  source!: RowSource;
  isPainted = false;

  /** A row that has been removed may be woken once more before it is taken out. */
  get #isLive(): boolean {
    return this.isPainted && this.row.cell!.fields.includes(this.row);
  }

  protected override render(): unknown {
    return this.#isLive ? this.source.drawRow(this.row, this.index) : super.render();
  }

  protected override updated(): void {
    if (!this.#isLive) return;
    this.role = 'group';
    this.ariaLabel = this.source.nameOf(this.row, this.index);
  }
}

/** `<df-list-rows>` keeps one element for each row wherever the row goes, and paints new ones in order. */
export class Rows extends SignalElement {
  static override properties = { source: PROPERTY, field: PROPERTY };

  declare source: RowSource;
  /** The list, which new metadata replaces. */
  declare field: FieldState;
  /** By cell, so that a row lives through new metadata. */
  #elements = new Map<unknown, RowElement>();
  #unpainted: RowElement[] = [];
  #isPainting = false;

  get elements(): RowElement[] {
    return [...this.#elements.values()];
  }

  protected override updated(): void {
    const { source } = this;
    const old = this.#elements;
    this.#elements = new Map(
      source.rows.map((row, index) => [
        row.cell,
        Object.assign(old.get(row.cell) ?? (document.createElement('df-list-row') as RowElement), {
          source,
          row,
          index,
        }),
      ]),
    );
    const { elements } = this;
    this.#placeInSlices(elements);
    this.#unpainted = elements.filter((element) => !element.isPainted).reverse();
    if (!this.#isPainting) this.#paintNext();
  }

  /** How many rows each slice is to hold. A slice keeps its own, as a row that changes slice is drawn again from the start. */
  #sliceSizes(elements: readonly RowElement[]): Map<Element, number> {
    const sizes = new Map<Element, number>();
    let slice = this.firstElementChild;
    for (const element of elements) {
      if (element.parentElement) slice = element.parentElement;
      else if (!slice || sizes.get(slice)! >= SLICE)
        slice = this.insertBefore(document.createElement('div'), slice?.nextSibling ?? null);
      sizes.set(slice, (sizes.get(slice) ?? 0) + 1);
    }
    return sizes;
  }

  #placeInSlices(elements: readonly RowElement[]): void {
    const sizes = this.#sliceSizes(elements);
    const slices = [...this.children].filter((slice) => sizes.has(slice)) as HTMLElement[];
    let start = 0;
    place(this, slices);
    for (const slice of slices) {
      const size = sizes.get(slice)!;
      setAttributes(slice, { class: elements.length > 3 * SLICE ? 'df-slice df-skippable' : 'df-slice' });
      slice.style.setProperty('--_rows', String(size));
      place(slice, elements.slice(start, (start += size)));
    }
  }

  /** One at a time, so that each row's fields are painted before the next row is. */
  #paintNext(): void {
    this.#isPainting = this.#unpainted.length > 0;
    if (!this.#isPainting) return;
    this.source.services.paint(2, () => {
      const element = this.#unpainted.pop();
      if (element) element.isPainted = true;
      element?.requestUpdate();
      element?.performUpdate();
      this.#paintNext();
    });
  }
}

defineInner('df-list-row', RowElement);
defineInner('df-list-rows', Rows);
