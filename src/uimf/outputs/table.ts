/** The element that draws an output's rows, as a table or as a list. */
import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { saveFile } from '../../controls/save-file.js';
import { PROPERTY, SignalElement } from '../../controls/signal-element.js';
import { asText, isList, isRecord } from '../../definition/data.js';
import { documentationOf } from '../../formats/uimf/custom-properties.js';
import { flagOf, listOf, member, textIn, textOf } from '../../formats/uimf/members.js';
import type { OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import type { Locale } from '../../i18n/locale.js';
import { glyph } from '../../view/templates/basics.js';
import { classesOf, drawButton } from '../buttons.js';
import { bulkActionsOf, drawBulkActions } from './bulk-actions.js';
import { drawBySetting, fieldsOf, within } from './inner.js';
import { drawActions } from './links.js';
import { localeOf, type Output } from './output.js';
import { drawPager } from './pager.js';
import { hasOrder, isFigure, plainCell, toCsv } from './rows.js';
import { ScrollStop } from './scroll-stop.js';
import { TablePages, type TableView } from './table-view.js';

const SORT_GLYPHS = {
  ascending: 'M12 19V5m-5 5 5-5 5 5',
  descending: 'M12 5v14m-5-5 5 5 5-5',
  none: 'm8 9.5 4-4 4 4m-8 5 4 4 4-4',
};

/** A table with more columns than this is laid out as cards where it is narrow. */
const MOST_NARROW_COLUMNS = 3;

/** Tells a spreadsheet that a file is in UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

/** What one render draws. */
interface TableContent extends TableView {
  columns: OutputFieldMetadata[];
  /** Each row has a checkbox, for bulk actions. */
  isSelectable: boolean;
}

/** A table or a list of rows that sorts and pages, here or on the server, and takes bulk actions. */
export class OutputTable extends SignalElement {
  static override properties = { output: PROPERTY };

  declare output: Output;
  readonly #pages = new TablePages();
  readonly #selected = signal<ReadonlySet<unknown>>(new Set());

  constructor() {
    super();
    new ScrollStop(this);
  }

  get #locale(): Locale {
    return localeOf(this.output);
  }

  /** A footer is a component of its own where the metadata names one, and otherwise one more row. */
  get #hasOwnFooter(): boolean {
    return isRecord(this.output.field.getSetting('footer'));
  }

  protected override propertyChanged(): void {
    this.#pages.follow(this.output.session);
  }

  protected override render(): unknown {
    const { output } = this;
    const { field, value, session } = output;
    const columns = fieldsOf(field.getSetting('columns') ?? member(value, 'metadata'), field);
    const rows = listOf(isList(value) ? value : (member(value, 'results') ?? member(value, 'items')));
    const bulkActions = bulkActionsOf(field);
    const content = { ...this.#pages.viewOf(output, rows, columns), columns, isSelectable: bulkActions.length > 0 };
    const selected = this.#selected.value;
    const selectedRows = selected.size ? content.rows.filter((row) => selected.has(row)) : [];
    return html`
      <div class="df-table-tools">
        ${drawActions(session, member(value, 'actions'))}
        ${content.isSelectable && rows.length ? drawBulkActions(session, bulkActions, selectedRows) : nothing}
        ${flagOf(field.getSetting('canExport')) && rows.length ? this.#drawExport(content) : nothing}
      </div>
      ${this.#drawRows(content)}
      ${this.#hasOwnFooter ? drawBySetting(output, 'footer', member(value, 'footer')) : nothing}
      ${content.hasPager ? drawPager(content.paging, this.#locale, field.label) : nothing}`;
  }

  #drawExport({ rows, columns }: TableContent): unknown {
    const { label, id } = this.output.field;
    const save = (): void => {
      const csv = toCsv(rows, columns.filter(hasOrder));
      saveFile(new Blob([BYTE_ORDER_MARK, csv], { type: 'text/csv' }), `${label || id || 'table'}.csv`);
    };
    return drawButton({ content: this.#locale.text(words.export), press: save });
  }

  #drawRows(content: TableContent): unknown {
    const { output } = this;
    const { field } = output;
    if (!content.rows.length) {
      return html`<p class="df-empty">${textOf(field.getSetting('noDataLabel')) || this.#locale.text(words.empty)}</p>`;
    }
    if (field.getSetting('item')) {
      const items = content.shown.map((row) => html`<li>${drawBySetting(output, 'item', row)}</li>`);
      return html`<ul class="df-records">${items}</ul>`;
    }
    const columnCount = content.columns.length + (content.isSelectable ? 1 : 0);
    // The roles are spelled out because a narrow table is laid out as cards, which would otherwise lose them.
    return html`
      <div class="df-scroller">
        <table role="table" aria-label=${field.label || nothing} ?data-stacks=${columnCount > MOST_NARROW_COLUMNS}>
          ${this.#drawHead(content)}
          <tbody role="rowgroup">${content.shown.map((row, index) => this.#drawRow(row, index, content))}</tbody>
          ${this.#drawFoot(content)}
        </table>
      </div>`;
  }

  #drawHead(content: TableContent): unknown {
    const { columns, isSelectable, shown } = content;
    const isEmpty = !isSelectable && columns.every(({ label }) => !label);
    const drawSelectAll = (): unknown => {
      const checkbox = this.#drawCheckbox(shown, this.#locale.text(words.selectAll));
      return html`<th role="columnheader" scope="col" class="df-tick">${checkbox}</th>`;
    };
    return html`
      <thead role="rowgroup" ?hidden=${flagOf(this.output.field.getSetting('noHeader')) || isEmpty}>
        <tr role="row">
          ${isSelectable ? drawSelectAll() : nothing}
          ${columns.map((column) => this.#drawColumnHeader(column, content))}
        </tr>
      </thead>`;
  }

  #drawColumnHeader(column: OutputFieldMetadata, { paging: { page, turn }, sortKeyOf }: TableContent): unknown {
    const sortKey = column.label ? sortKeyOf(column) : undefined;
    const isSorted = !!sortKey && sortKey.toLowerCase() === page.orderBy?.toLowerCase();
    const direction = page.ascending === false ? 'descending' : 'ascending';
    const order = isSorted ? direction : 'none';

    let heading: unknown = column.label;
    if (sortKey) {
      const sort = (): void => turn({ ...page, pageIndex: 1, orderBy: sortKey, ascending: order !== 'ascending' });
      heading = html`<button type="button" @click=${sort}>${column.label}${glyph(SORT_GLYPHS[order])}</button>`;
    } else if (!column.label) {
      heading = html`<span class="df-unseen">${column.id || this.#locale.text(words.value)}</span>`;
    }
    return html`
      <th
        role="columnheader"
        scope="col"
        ?data-figure=${isFigure(column)}
        title=${documentationOf(column.getSetting('documentation')) ?? nothing}
        aria-sort=${isSorted ? direction : nothing}
      >
        ${heading}
      </th>`;
  }

  #drawRow(row: unknown, index: number, { columns, isSelectable }: TableContent): unknown {
    const drawSelect = (): unknown => {
      const firstCell = columns.map((column) => plainCell(row, column)).find((cell) => cell !== undefined);
      const label = this.#locale.text(words.select, { name: asText(firstCell ?? index + 1) });
      return html`<td role="cell" class="df-tick">${this.#drawCheckbox([row], label)}</td>`;
    };
    return html`
      <tr role="row" class=${this.#classesOfRow(row) || nothing} ?data-selected=${this.#selected.value.has(row)}>
        ${isSelectable ? drawSelect() : nothing}${this.#drawCells(row, columns)}
      </tr>`;
  }

  /** The `rowCssClass` setting gives the start of a class, and names the member of each row that ends it. */
  #classesOfRow(row: unknown): string {
    const setting = this.output.field.getSetting('rowCssClass');
    const suffixKey = textIn(setting, 'suffix');
    const suffix = suffixKey && textIn(row, suffixKey);
    return classesOf((textIn(setting, 'cssClass') ?? '') + (suffix ?? ''));
  }

  #drawFoot({ columns, isSelectable }: TableContent): unknown {
    const footer = member(this.output.value, 'footer');
    if (!isRecord(footer) || this.#hasOwnFooter) return nothing;
    const spacer = isSelectable ? html`<td role="cell" class="df-tick"></td>` : nothing;
    return html`<tfoot role="rowgroup"><tr role="row">${spacer}${this.#drawCells(footer, columns)}</tr></tfoot>`;
  }

  #drawCells(row: unknown, columns: OutputFieldMetadata[]): unknown {
    return columns.map((column) => {
      const cell = within(this.output, column, row);
      return html`<td
        role="cell"
        class=${classesOf(column.getSetting('cssClass')) || nothing}
        data-label=${column.label || nothing}
        ?data-figure=${isFigure(column)}
        ?data-blank=${cell.value == null}
      >${cell.drawer.value(cell)}</td>`;
    });
  }

  /** Selects all these rows or, when they are selected already, none of them. */
  #drawCheckbox(rows: readonly unknown[], label: string): unknown {
    const selected = this.#selected.value;
    const count = rows.filter((row) => selected.has(row)).length;
    const areAllSelected = count === rows.length;
    const toggle = (event: Event): void => {
      // It is no edit of the form.
      event.stopPropagation();
      const others = [...selected].filter((row) => !rows.includes(row));
      this.#selected.value = new Set(areAllSelected ? others : [...others, ...rows]);
    };
    return html`<label class="df-check"><input
      type="checkbox"
      aria-label=${label}
      .checked=${live(areAllSelected)}
      .indeterminate=${live(count > 0 && !areAllSelected)}
      @change=${toggle}
    ></label>`;
  }
}
