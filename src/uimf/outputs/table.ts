import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { glyph } from '../../controls/dom.js';
import { saveFile } from '../../controls/save-file.js';
import { PROPERTY, SignalElement } from '../../controls/signal-element.js';
import { asText, isList, isRecord, type Data } from '../../definition/data.js';
import { documentationOf } from '../../formats/uimf/custom-properties.js';
import type { Pagination } from '../../formats/uimf/inputs/ranges.js';
import { flagOf, listOf, member, numberOf, textIn, textOf } from '../../formats/uimf/members.js';
import type { OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import type { Locale } from '../../i18n/locale.js';
import { classesOf, drawButton } from '../buttons.js';
import { bulkActionsOf, drawBulkActions } from './bulk-actions.js';
import { drawBy, drawValue, fieldsOf, within } from './draw.js';
import { drawActions } from './links.js';
import { localeOf, type Output } from './output.js';
import { drawPager, type Paging } from './pager.js';
import { hasOrder, isFigure, plainCell, sortRows, toCsv } from './rows.js';

/** A table that came whole is drawn a page at a time, so that its first screen costs the same however long it is. */
const FIRST_PAGE: Pagination = { pageIndex: 1, pageSize: 100, orderBy: null, ascending: null };

interface View {
  /** All the rows at hand, and those to draw. */
  rows: readonly unknown[];
  shown: readonly unknown[];
  paging: Paging;
  hasPager: boolean;
  sortKeyOf(column: OutputFieldMetadata): string | undefined;
}

/** A table or a list of rows that sorts and pages, here or on the server, and takes bulk actions. */
export class Table extends SignalElement {
  static override properties = { output: PROPERTY };

  declare output: Output;
  readonly #page = signal(FIRST_PAGE);
  readonly #selected = signal<ReadonlySet<unknown>>(new Set());
  /** The answers that its rows were found with. */
  #answers?: Data;
  #sorted?: { from: unknown[]; rows: unknown[] };
  /** The value that the server has been asked to leave, because its page is past the end. */
  #left?: unknown;
  /** A region that scrolls must be within reach of the keyboard, and one that doesn't is no stop. */
  readonly #observer = new ResizeObserver(() => {
    const scroller = this.querySelector<HTMLElement>('.df-scroller');
    if (scroller && scroller.scrollWidth > scroller.clientWidth) scroller.tabIndex = 0;
    else scroller?.removeAttribute('tabindex');
  });

  get #locale(): Locale {
    return localeOf(this.output);
  }

  /** Other answers find other rows, which start on the first page. */
  protected override propertyChanged(): void {
    const { session } = this.output;
    const answers = session.result.peek()?.answers;
    const page = this.#page.peek();
    if (page.pageIndex > 1 && answers && this.#answers && !session.asksTheSame(answers, this.#answers))
      this.#page.value = { ...page, pageIndex: 1 };
    this.#answers = answers;
  }

  /** The view of rows that the server sorts and pages, if it does. */
  #servedView(rows: readonly unknown[]): View | undefined {
    const { field, value, session } = this.output;
    const paginator =
      field.getSetting('paginator') ??
      member(field.getSetting('customizations'), 'paginator') ??
      (field.type.startsWith('paginated')
        ? session.metadata.inputFields.find(({ type }) => type === 'paginator')?.id
        : undefined);
    const page = session.pageOf(paginator);
    // A server that ignores the page size still gets no more drawn than a whole table's first page.
    if (!page || rows.length > Math.max(page.pageSize, FIRST_PAGE.pageSize)) return undefined;
    if (!rows.length && page.pageIndex > 1 && this.#left !== value) {
      this.#left = value;
      queueMicrotask(() => session.turnPage(paginator, { ...page, pageIndex: 1 }, session.hops + 1));
    }
    return {
      rows,
      shown: rows,
      hasPager: true,
      sortKeyOf: (column) =>
        textOf(column.getSetting('sortableBy')) || textIn(column.getSetting('column'), 'sortableBy') || undefined,
      paging: {
        page,
        total: numberOf(member(value, 'totalCount')) ?? rows.length,
        turn: (next) => session.turnPage(paginator, next),
      },
    };
  }

  #localView(rows: readonly unknown[], columns: OutputFieldMetadata[]): View {
    const wanted = this.#page.value;
    const page = (wanted.pageIndex - 1) * wanted.pageSize < rows.length ? wanted : { ...wanted, pageIndex: 1 };
    const by = columns.find((column) => `#${column.id}` === page.orderBy);
    const from = [rows, by, page.ascending];
    if (by && from.some((part, index) => part !== this.#sorted?.from[index]))
      this.#sorted = { from, rows: sortRows(rows, by, !!page.ascending, this.#locale.lang) };
    const ordered = by ? this.#sorted!.rows : rows;
    return {
      rows: ordered,
      shown: ordered.slice((page.pageIndex - 1) * page.pageSize, page.pageIndex * page.pageSize),
      hasPager: rows.length > Math.min(page.pageSize, FIRST_PAGE.pageSize),
      sortKeyOf: (column) => (rows.length > 1 && hasOrder(column) ? `#${column.id}` : undefined),
      paging: { page, total: rows.length, turn: (next) => (this.#page.value = next) },
    };
  }

  #drawHeader(column: OutputFieldMetadata, { paging: { page, turn }, sortKeyOf }: View): unknown {
    const key = column.label ? sortKeyOf(column) : undefined;
    const isSorted = !!key && key.toLowerCase() === page.orderBy?.toLowerCase();
    const isAscending = isSorted && page.ascending !== false;
    const sort = (): void => turn({ ...page, pageIndex: 1, orderBy: key!, ascending: !isAscending });
    const arrow = isSorted
      ? isAscending
        ? 'M12 19V5m-5 5 5-5 5 5'
        : 'M12 5v14m-5-5 5 5 5-5'
      : 'm8 9.5 4-4 4 4m-8 5 4 4 4-4';
    return html`
      <th role="columnheader" scope="col" ?data-figure=${isFigure(column)} title=${documentationOf(column.getSetting('documentation')) ?? nothing} aria-sort=${isSorted ? (isAscending ? 'ascending' : 'descending') : nothing}>
        ${key ? html`<button type="button" @click=${sort}>${column.label}${glyph(arrow)}</button>` : column.label || html`<span class="df-unseen">${column.id || this.#locale.text(words.value)}</span>`}
      </th>`;
  }

  #drawTick(rows: readonly unknown[], label: string): unknown {
    const selected = this.#selected.value;
    const count = rows.filter((row) => selected.has(row)).length;
    const toggle = (event: Event): void => {
      event.stopPropagation();
      const others = [...selected].filter((row) => !rows.includes(row));
      this.#selected.value = new Set(count < rows.length ? [...others, ...rows] : others);
    };
    return html`<label class="df-check"><input type="checkbox" aria-label=${label} .checked=${live(count === rows.length)} .indeterminate=${live(count > 0 && count < rows.length)} @change=${toggle}></label>`;
  }

  #drawCells(row: unknown, columns: OutputFieldMetadata[]): unknown {
    return columns.map((column) => {
      const cell = within(this.output, column, row);
      return html`<td role="cell" class=${classesOf(column.getSetting('cssClass')) || nothing} data-label=${column.label || nothing} ?data-figure=${isFigure(column)} ?data-blank=${cell.value == null}>${drawValue(cell)}</td>`;
    });
  }

  #drawTable(columns: OutputFieldMetadata[], view: View, isSelectable: boolean): unknown {
    const { field, value } = this.output;
    const locale = this.#locale;
    const styling = field.getSetting('rowCssClass');
    const suffix = textIn(styling, 'suffix');
    const footer = member(value, 'footer');
    const drawRow = (row: unknown, index: number): unknown => {
      const name = asText(
        columns.map((column) => plainCell(row, column)).find((text) => text !== undefined) ?? index + 1,
      );
      return html`
        <tr role="row" class=${classesOf((textIn(styling, 'cssClass') ?? '') + ((suffix && textIn(row, suffix)) ?? '')) || nothing} ?data-selected=${this.#selected.value.has(row)}>
          ${isSelectable ? html`<td role="cell" class="df-tick">${this.#drawTick([row], locale.text(words.select, { name }))}</td>` : nothing}${this.#drawCells(row, columns)}
        </tr>`;
    };
    // The roles are spelled out because a narrow table is laid out as cards, which would otherwise lose them.
    return html`
      <div class="df-scroller">
        <table role="table" aria-label=${field.label || nothing} ?data-stacks=${columns.length + +isSelectable > 3}>
          <thead role="rowgroup" ?hidden=${flagOf(field.getSetting('noHeader')) || (!isSelectable && columns.every(({ label }) => !label))}><tr role="row">
            ${isSelectable ? html`<th role="columnheader" scope="col" class="df-tick">${this.#drawTick(view.shown, locale.text(words.selectAll))}</th>` : nothing}
            ${columns.map((column) => this.#drawHeader(column, view))}
          </tr></thead>
          <tbody role="rowgroup">${view.shown.map(drawRow)}</tbody>
          ${isRecord(footer) && !this.#hasOwnFooter ? html`<tfoot role="rowgroup"><tr role="row">${isSelectable ? html`<td role="cell" class="df-tick"></td>` : nothing}${this.#drawCells(footer, columns)}</tr></tfoot>` : nothing}
        </table>
      </div>`;
  }

  /** A footer is a component of its own where the metadata names one, and otherwise one more row. */
  get #hasOwnFooter(): boolean {
    return isRecord(this.output.field.getSetting('footer'));
  }

  #drawRows(columns: OutputFieldMetadata[], view: View, isSelectable: boolean): unknown {
    const { output } = this;
    const { field } = output;
    if (!view.rows.length)
      return html`<p class="df-empty">${textOf(field.getSetting('noDataLabel')) || this.#locale.text(words.empty)}</p>`;
    if (field.getSetting('item'))
      return html`<ul class="df-records">${view.shown.map((row) => html`<li>${drawBy(output, 'item', row)}</li>`)}</ul>`;
    return this.#drawTable(columns, view, isSelectable);
  }

  protected override render(): unknown {
    const { output } = this;
    const { field, value, session } = output;
    const locale = this.#locale;
    const columns = fieldsOf(field.getSetting('columns') ?? member(value, 'metadata'), field);
    const rows = listOf(isList(value) ? value : (member(value, 'results') ?? member(value, 'items')));
    const view = this.#servedView(rows) ?? this.#localView(rows, columns);
    const bulk = bulkActionsOf(field);
    const selected = this.#selected.value.size ? view.rows.filter((row) => this.#selected.value.has(row)) : [];
    const save = (): void =>
      saveFile(
        new Blob(['\ufeff', toCsv(view.rows, columns.filter(hasOrder))], { type: 'text/csv' }),
        `${field.label || field.id || 'table'}.csv`,
      );
    return html`
      <div class="df-table-tools">
        ${drawActions(session, member(value, 'actions'))}
        ${bulk.length && view.rows.length ? drawBulkActions(session, bulk, selected) : nothing}
        ${flagOf(field.getSetting('canExport')) && view.rows.length ? drawButton({ content: locale.text(words.export), press: save }) : nothing}
      </div>
      ${this.#drawRows(columns, view, bulk.length > 0)}
      ${this.#hasOwnFooter ? drawBy(output, 'footer', member(value, 'footer')) : nothing}
      ${view.hasPager ? drawPager(view.paging, locale, field.label) : nothing}`;
  }

  protected override updated(): void {
    this.#observer.disconnect();
    for (const part of this.querySelectorAll(':scope > .df-scroller, :scope > .df-scroller > table'))
      this.#observer.observe(part);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }
}
