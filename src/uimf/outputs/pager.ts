import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { glyph } from '../../controls/dom.js';
import type { Pagination } from '../../formats/uimf/inputs/ranges.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import type { Locale } from '../../i18n/locale.js';

const SIZES = [10, 20, 50, 100];

export interface Paging {
  page: Pagination;
  total: number;
  turn(page: Pagination): void;
}

/** The first and last pages and those around the current one. A negative number is a gap. */
function pagesAround(current: number, last: number): number[] {
  const middle = Math.min(Math.max(current, 4), last - 3);
  const pages =
    last <= 7
      ? [1, 2, 3, 4, 5, 6, 7].slice(0, last)
      : [1, middle - 2, middle - 1, middle, middle + 1, middle + 2, last];
  return pages.map((page, index) => ((index === 1 && page > 2) || (index === 5 && page < last - 1) ? -index : page));
}

export function drawPager({ page, total, turn }: Paging, locale: Locale, label: string): unknown {
  const { pageIndex, pageSize } = page;
  const last = Math.max(Math.ceil(total / pageSize), 1);
  if (total <= SIZES[0]! && last === 1 && pageIndex === 1) return nothing;
  const go = (to: number) => (): unknown =>
    to >= 1 && to <= last && to !== pageIndex && turn({ ...page, pageIndex: to });
  const resize = ({ target }: Event): void =>
    turn({ ...page, pageIndex: 1, pageSize: +(target as HTMLSelectElement).value });
  const keepInside = (event: Event): void => event.stopPropagation();
  const step = (to: number, content: unknown): unknown =>
    html`<button type="button" class="df-button" data-variant="quiet" aria-disabled=${to < 1 || to > last ? 'true' : nothing} @click=${go(to)}>${content}</button>`;
  const number = (to: number): unknown =>
    to < 0
      ? html`<span class="df-gap" aria-hidden="true">…</span>`
      : html`
    <button type="button" class="df-button df-page-number" data-variant="quiet" aria-label=${locale.text(words.page, { page: to })} aria-current=${to === pageIndex ? 'page' : nothing} @click=${go(to)}>${locale.number(to)}</button>`;
  return html`
    <div class="df-pager" @input=${keepInside} @change=${keepInside}>
      <span class="df-figure" aria-live="polite">${locale.text(words.range, { from: Math.min((pageIndex - 1) * pageSize + 1, total), to: Math.min(pageIndex * pageSize, total), total })}</span>
      <label>${locale.text(words.pageSize)}
        <span class="df-box df-select"><select class="df-control" @change=${resize}>
          ${[...new Set([...SIZES, pageSize])].sort((a, b) => a - b).map((size) => html`<option .selected=${live(size === pageSize)}>${size}</option>`)}
        </select></span>
      </label>
      <nav aria-label=${label ? `${locale.text(words.pages)}: ${label}` : locale.text(words.pages)}>
        ${step(pageIndex - 1, html`${glyph('m14 6-6 6 6 6')}${locale.text(words.back)}`)}
        ${repeat(pagesAround(pageIndex, last), (to) => to, number)}
        ${step(pageIndex + 1, html`${locale.text(words.next)}${glyph('m10 6 6 6-6 6')}`)}
      </nav>
    </div>`;
}
