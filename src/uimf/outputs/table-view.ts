/** Picks the rows that a table shows. Sorting and paging are the server's where it has a paginator, and else ours. */
import { signal } from '@preact/signals-core';
import type { Data } from '../../definition/data.js';
import type { Pagination } from '../../formats/uimf/inputs/ranges.js';
import { member, numberOf, textIn, textOf } from '../../formats/uimf/members.js';
import type { OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import type { Session } from '../state.js';
import { localeOf, type Output } from './output.js';
import type { Paging } from './pager.js';
import { hasOrder, sortRows } from './rows.js';

/** A table that came whole is drawn a page at a time, so that its first screen costs the same however long it is. */
const FIRST_PAGE: Pagination = { pageIndex: 1, pageSize: 100, orderBy: null, ascending: null };

/** The rows of a table as they are drawn now. */
export interface TableView {
  /** All the rows at hand, in their order. */
  rows: readonly unknown[];
  /** Those of the current page. */
  shown: readonly unknown[];
  paging: Paging;
  hasPager: boolean;
  /** The `orderBy` that sorts by a column, if it can be sorted by. */
  sortKeyOf(column: OutputFieldMetadata): string | undefined;
}

/** The id of the input that pages a table on the server. */
function paginatorOf({ field, session }: Output): unknown {
  const named = field.getSetting('paginator') ?? member(field.getSetting('customizations'), 'paginator');
  if (named != null || !field.type.startsWith('paginated')) return named;
  return session.metadata.inputFields.find(({ type }) => type === 'paginator')?.id;
}

const serverSortKeyOf = (column: OutputFieldMetadata): string | undefined =>
  textOf(column.getSetting('sortableBy')) || textIn(column.getSetting('column'), 'sortableBy') || undefined;

const localSortKeyOf = (column: OutputFieldMetadata): string => `#${column.id}`;

/** The page and the order of one table. They last through new responses. */
export class TablePages {
  readonly #page = signal(FIRST_PAGE);
  /** The answers that the rows were found with. */
  #answers?: Data;
  /** The latest sort, so that turning a page does not sort again. */
  #sorted?: { rows: readonly unknown[]; column: OutputFieldMetadata; ascending: boolean; result: unknown[] };
  /** The value whose page was past the end, and for which the server has been asked for the first. */
  #valuePastTheEnd?: unknown;

  /** Call it with each new output. Other answers find other rows, which start on the first page. */
  follow(session: Session): void {
    const answers = session.result.peek()?.answers;
    const page = this.#page.peek();
    if (page.pageIndex > 1 && answers && this.#answers && !session.asksTheSame(answers, this.#answers)) {
      this.#page.value = { ...page, pageIndex: 1 };
    }
    this.#answers = answers;
  }

  viewOf(output: Output, rows: readonly unknown[], columns: OutputFieldMetadata[]): TableView {
    return this.#serverView(output, rows) ?? this.#localView(output, rows, columns);
  }

  #serverView(output: Output, rows: readonly unknown[]): TableView | undefined {
    const { value, session } = output;
    const paginator = paginatorOf(output);
    const page = session.pageOf(paginator);
    // A server that ignores the page size still gets no more drawn than a whole table's first page.
    if (!page || rows.length > Math.max(page.pageSize, FIRST_PAGE.pageSize)) return undefined;
    if (!rows.length && page.pageIndex > 1 && this.#valuePastTheEnd !== value) {
      this.#valuePastTheEnd = value;
      queueMicrotask(() => session.turnPage(paginator, { ...page, pageIndex: 1 }, session.hops + 1));
    }
    const total = numberOf(member(value, 'totalCount')) ?? rows.length;
    return {
      rows,
      shown: rows,
      hasPager: true,
      sortKeyOf: serverSortKeyOf,
      paging: { page, total, turn: (next) => session.turnPage(paginator, next) },
    };
  }

  #localView(output: Output, rows: readonly unknown[], columns: OutputFieldMetadata[]): TableView {
    const wanted = this.#page.value;
    const isPastTheEnd = (wanted.pageIndex - 1) * wanted.pageSize >= rows.length;
    const page = isPastTheEnd ? { ...wanted, pageIndex: 1 } : wanted;
    const sortColumn = columns.find((column) => localSortKeyOf(column) === page.orderBy);
    const ordered = sortColumn ? this.#sort(output, rows, sortColumn, !!page.ascending) : rows;
    const turn = (next: Pagination): void => {
      this.#page.value = next;
    };
    return {
      rows: ordered,
      shown: ordered.slice((page.pageIndex - 1) * page.pageSize, page.pageIndex * page.pageSize),
      hasPager: rows.length > Math.min(page.pageSize, FIRST_PAGE.pageSize),
      sortKeyOf: (column) => (rows.length > 1 && hasOrder(column) ? localSortKeyOf(column) : undefined),
      paging: { page, total: rows.length, turn },
    };
  }

  #sort(output: Output, rows: readonly unknown[], column: OutputFieldMetadata, ascending: boolean): unknown[] {
    const last = this.#sorted;
    if (last?.rows === rows && last.column === column && last.ascending === ascending) return last.result;
    const result = sortRows(rows, column, ascending, localeOf(output).lang);
    this.#sorted = { rows, column, ascending, result };
    return result;
  }
}
