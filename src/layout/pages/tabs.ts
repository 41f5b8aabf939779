/** The element of `tabs`. */
import { html, nothing } from 'lit';
import { redraw } from '../../controls/signal-element.js';
import { rove } from '../../controls/toolbar/roving.js';
import type { FieldState } from '../../model/field-state.js';
import { drawTabLabel } from '../../view/templates/layout/pages.js';
import { PART_SHEETS } from '../containers/part.js';
import { PagesElement } from './pages.js';
import styles from './tabs.css';

/** Pages that are opened in any order. */
export default class TabsElement extends PagesElement {
  static override sheets = [...PART_SHEETS, styles];

  focusPage(): void {
    redraw();
    this.querySelector<HTMLElement>('[role=tab][aria-selected=true]')!.focus();
  }

  protected drawPages(): unknown {
    const { current } = this;
    const shown = new Set(this.pages);
    // Hidden pages keep their places in both lists, so that the others keep their elements.
    const children = this.field.children.value;
    const tabs = children.map((page) => (shown.has(page) ? this.#drawTab(page, page === current) : nothing));
    return html`
      <div class="df-tablist" role="tablist" ?hidden=${!current} @keydown=${this.#onKey}>${tabs}</div>
      ${children.map((page) => this.#drawPanel(page, shown.has(page), page === current))}`;
  }

  #drawTab(page: FieldState, isOpen: boolean): unknown {
    const id = this.idOf(page);
    return html`
      <button
        type="button"
        role="tab"
        id="${id}t"
        aria-controls=${id}
        aria-selected=${isOpen}
        tabindex=${isOpen ? 0 : -1}
        @click=${() => this.open(page)}
      >
        ${drawTabLabel(this.surface, page, this.nameOf(page))}
      </button>`;
  }

  /** In print, the stylesheet shows each panel under its `data-name`. */
  #drawPanel(page: FieldState, hasTab: boolean, isOpen: boolean): unknown {
    const id = this.idOf(page);
    const hasTabStops = page.inputs.length > 0 && !this.services.viewing.value;
    return html`
      <div
        class="df-tabpanel"
        role="tabpanel"
        id=${id}
        aria-labelledby="${id}t"
        tabindex=${hasTabStops ? -1 : 0}
        data-name=${hasTab ? this.nameOf(page) : nothing}
        ?hidden=${!isOpen}
      >
        ${this.surface.drawAlone(page)}
      </div>`;
  }

  #onKey(event: KeyboardEvent): void {
    const { pages } = this;
    const to = rove(event, pages.indexOf(this.current!), pages.length);
    if (to === undefined) return;
    this.open(pages[to]);
    this.focusPage();
  }
}
