import { html, nothing } from 'lit';
import { icon } from '../../controls/dom.js';
import { redraw } from '../../controls/signal-element.js';
import { rove } from '../../controls/toolbar/roving.js';
import type { FieldState } from '../../model/field-state.js';
import { drawAlone } from '../containers/alone.js';
import { drawErrorMark, showsErrors } from '../containers/errors.js';
import { PART_SHEETS } from '../containers/part.js';
import { Pages } from './pages.js';
import styles from './tabs.css';

/** Pages that are opened in any order. */
export default class Tabs extends Pages {
  static override sheets = [...PART_SHEETS, styles];

  #onKey(event: KeyboardEvent): void {
    const { pages } = this;
    const to = rove(event, pages.indexOf(this.current!), pages.length);
    if (to === undefined) return;
    this.open(pages[to]!);
    this.focusPage();
  }

  focusPage(): void {
    redraw();
    this.querySelector<HTMLElement>('[role=tab][aria-selected=true]')!.focus();
  }

  #drawTab(page: FieldState, isOpen: boolean): unknown {
    const id = this.idOf(page);
    return html`
      <button type="button" role="tab" id="${id}t" aria-controls=${id} aria-selected=${isOpen} tabindex=${isOpen ? 0 : -1} @click=${() => this.open(page)}>
        ${icon(page.spec.icon)}<span>${this.nameOf(page)}</span>${showsErrors(page) ? drawErrorMark(this.services.locale.value) : nothing}
      </button>`;
  }

  #drawPanel(page: FieldState, hasTab: boolean, isOpen: boolean): unknown {
    const id = this.idOf(page);
    const hasTabStops = page.inputs.length > 0 && !this.services.viewing.value;
    return html`
      <div class="df-tabpanel" role="tabpanel" id=${id} aria-labelledby="${id}t" tabindex=${hasTabStops ? -1 : 0} data-name=${hasTab ? this.nameOf(page) : nothing} ?hidden=${!isOpen}>
        ${drawAlone(this.services, page)}
      </div>`;
  }

  protected override drawBody(): unknown {
    const { current, field } = this;
    const all = field.children.value;
    const pages = new Set(this.pages);
    return html`
      <div class="df-tablist" role="tablist" ?hidden=${!current} @keydown=${this.#onKey}>${all.map((page) => (pages.has(page) ? this.#drawTab(page, page === current) : nothing))}</div>
      ${all.map((page) => this.#drawPanel(page, pages.has(page), page === current))}`;
  }
}
