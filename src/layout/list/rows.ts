/** The elements that hold the rows of a list or a map, and keep a long one quick to draw and to change. */
import { setAttributes } from '../../controls/dom.js';
import type { Services } from '../../controls/services.js';
import { PROPERTY, SignalElement } from '../../controls/signal-element.js';
import type { FieldState } from '../../model/field-state.js';
import { place } from '../fields.js';

/** How many rows a new slice takes. The browser skips the slices of a long list that are off screen. */
const SLICE_SIZE = 12;
/** With more rows than this, a list is long. */
const LONG_LIST = 3 * SLICE_SIZE;
/** A row without its fields costs about as much to paint as so many fields. */
const ROW_WEIGHT = 2;

/** What draws the rows of a list or a map. */
export interface RowSource {
  readonly services: Services;
  readonly rows: readonly FieldState[];
  /** What stands inside the row's element. */
  drawRow(row: FieldState, index: number): unknown;
  /** Such as "Order 2". */
  nameOf(row: FieldState, index: number): string;
}

/** `<df-list-row>` is one row. It is empty until its turn to be painted has come. */
export class ListRowElement extends SignalElement {
  static override properties = { row: PROPERTY, index: PROPERTY };

  declare row: FieldState;
  declare index: number;
  source!: RowSource;
  #isPainted = false;

  get isPainted(): boolean {
    return this.#isPainted;
  }

  /** A row that has been removed may be asked to update once more before it is taken out. */
  get #isLive(): boolean {
    return this.#isPainted && this.row.cell!.fields.includes(this.row);
  }

  /** Draws the row for the first time, at once. */
  paint(): void {
    this.#isPainted = true;
    this.requestUpdate();
    this.performUpdate();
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
export class ListRowsElement extends SignalElement {
  static override properties = { source: PROPERTY, field: PROPERTY };

  declare source: RowSource;
  /** The list. New metadata replaces it, which has the rows placed again. */
  declare field: FieldState;
  /** By cell, so that a row's element lives through new metadata. */
  #elementsByCell = new Map<FieldState['cell'], ListRowElement>();
  /** The next to be painted is last. */
  #unpainted: ListRowElement[] = [];
  #isPainting = false;

  /** The elements of the rows, in order. */
  get elements(): ListRowElement[] {
    return [...this.#elementsByCell.values()];
  }

  protected override updated(): void {
    this.#elementsByCell = new Map(this.source.rows.map((row, index) => [row.cell, this.#elementFor(row, index)]));
    const { elements } = this;
    this.#placeInSlices(elements);
    this.#unpainted = elements.filter((element) => !element.isPainted).reverse();
    if (!this.#isPainting) this.#paintNext();
  }

  #elementFor(row: FieldState, index: number): ListRowElement {
    const element = this.#elementsByCell.get(row.cell) ?? (document.createElement('df-list-row') as ListRowElement);
    element.source = this.source;
    element.row = row;
    element.index = index;
    return element;
  }

  /**
   * How many rows each slice is to hold. A slice keeps as many as it has, since a row that changes slice is drawn
   * again from the start. A new row joins the slice before it or, if that is full, a new one.
   */
  #sliceSizes(elements: readonly ListRowElement[]): Map<Element, number> {
    const sizes = new Map<Element, number>();
    let slice = this.firstElementChild;
    for (const element of elements) {
      if (element.parentElement) {
        slice = element.parentElement;
      } else if (!slice || (sizes.get(slice) ?? 0) >= SLICE_SIZE) {
        slice = this.insertBefore(document.createElement('div'), slice?.nextSibling ?? null);
      }
      sizes.set(slice, (sizes.get(slice) ?? 0) + 1);
    }
    return sizes;
  }

  #placeInSlices(elements: readonly ListRowElement[]): void {
    const sizes = this.#sliceSizes(elements);
    const slices = [...this.children].filter((slice) => sizes.has(slice)) as HTMLElement[];
    place(this, slices);
    let start = 0;
    for (const slice of slices) {
      const size = sizes.get(slice)!;
      setAttributes(slice, { class: elements.length > LONG_LIST ? 'df-slice df-skippable' : 'df-slice' });
      slice.style.setProperty('--_rows', String(size));
      place(slice, elements.slice(start, start + size));
      start += size;
    }
  }

  /** One at a time, so that each row's fields are painted before the next row is. */
  #paintNext(): void {
    this.#isPainting = this.#unpainted.length > 0;
    if (!this.#isPainting) return;
    this.source.services.paint(ROW_WEIGHT, () => {
      this.#unpainted.pop()?.paint();
      this.#paintNext();
    });
  }
}
