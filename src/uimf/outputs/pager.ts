/** Draws the buttons that turn a table's pages, with the range of rows and the choice of a page's size. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Pagination } from '../../formats/uimf/inputs/ranges.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import type { Locale } from '../../i18n/locale.js';
import { glyph } from '../../view/templates/basics.js';

const PAGE_SIZES = [10, 20, 50, 100] as const;

/** How many numbers and gaps are drawn. It stays the same, so that the buttons don't move. */
const SLOTS = 7;

const BACK_GLYPH = 'm14 6-6 6 6 6';
const NEXT_GLYPH = 'm10 6 6 6-6 6';

/** The page that is shown, and the way to another. */
export interface Paging {
  page: Pagination;
  /** The rows of all pages together. */
  total: number;
  turn(page: Pagination): void;
}

/** A page's number, or the gap before or after the pages around the current one. */
type PagerSlot = number | 'gap before' | 'gap after';

const lastPageOf = ({ page, total }: Paging): number => Math.max(Math.ceil(total / page.pageSize), 1);

/** The first and last pages and those around the current one, such as 1 … 5 6 7 … 20. */
function slotsAround(current: number, last: number): PagerSlot[] {
  if (last <= SLOTS) return Array.from({ length: last }, (_, index) => index + 1);
  const half = Math.floor(SLOTS / 2);
  const middle = Math.min(Math.max(current, 1 + half), last - half);
  const second = middle - 2 > 2 ? 'gap before' : 2;
  const lastButOne = middle + 2 < last - 1 ? 'gap after' : last - 1;
  return [1, second, middle - 1, middle, middle + 1, lastButOne, last];
}

function drawSizes({ page, turn }: Paging, locale: Locale): unknown {
  const sizes = [...new Set([...PAGE_SIZES, page.pageSize])].sort((a, b) => a - b);
  const resize = ({ target }: Event): void =>
    turn({ ...page, pageIndex: 1, pageSize: Number((target as HTMLSelectElement).value) });
  return html`
    <label>${locale.text(words.pageSize)}
      <span class="df-box df-select"><select class="df-control" @change=${resize}>
        ${sizes.map((size) => html`<option .selected=${live(size === page.pageSize)}>${size}</option>`)}
      </select></span>
    </label>`;
}

function drawPages(paging: Paging, locale: Locale, label: string): unknown {
  const { page, turn } = paging;
  const current = page.pageIndex;
  const last = lastPageOf(paging);
  const exists = (pageIndex: number): boolean => pageIndex >= 1 && pageIndex <= last;

  function goTo(pageIndex: number): void {
    if (exists(pageIndex) && pageIndex !== current) turn({ ...page, pageIndex });
  }

  function drawStep(pageIndex: number, content: unknown): unknown {
    return html`<button
      type="button"
      class="df-button"
      data-variant="quiet"
      aria-disabled=${exists(pageIndex) ? nothing : 'true'}
      @click=${() => goTo(pageIndex)}
    >${content}</button>`;
  }

  function drawSlot(slot: PagerSlot): unknown {
    if (typeof slot !== 'number') return html`<span class="df-gap" aria-hidden="true">…</span>`;
    return html`
      <button
        type="button"
        class="df-button df-page-number"
        data-variant="quiet"
        aria-label=${locale.text(words.page, { page: slot })}
        aria-current=${slot === current ? 'page' : nothing}
        @click=${() => goTo(slot)}
      >${locale.number(slot)}</button>`;
  }

  const name = locale.text(words.pages);
  return html`
    <nav aria-label=${label ? `${name}: ${label}` : name}>
      ${drawStep(current - 1, html`${glyph(BACK_GLYPH)}${locale.text(words.back)}`)}
      ${repeat(slotsAround(current, last), (slot) => slot, drawSlot)}
      ${drawStep(current + 1, html`${locale.text(words.next)}${glyph(NEXT_GLYPH)}`)}
    </nav>`;
}

/** The choice of a size is no edit of the form. */
const stopPropagation = (event: Event): void => event.stopPropagation();

/** The pager of the table that has this label. Nothing is drawn where no size would give a second page. */
export function drawPager(paging: Paging, locale: Locale, label: string): unknown {
  const { total } = paging;
  const { pageIndex, pageSize } = paging.page;
  if (total <= PAGE_SIZES[0] && lastPageOf(paging) === 1 && pageIndex === 1) return nothing;
  const from = Math.min((pageIndex - 1) * pageSize + 1, total);
  const to = Math.min(pageIndex * pageSize, total);
  return html`
    <div class="df-pager" @input=${stopPropagation} @change=${stopPropagation}>
      <span class="df-figure" aria-live="polite">${locale.text(words.range, { from, to, total })}</span>
      ${drawSizes(paging, locale)}
      ${drawPages(paging, locale, label)}
    </div>`;
}
