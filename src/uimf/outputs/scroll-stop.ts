/** Lets the keyboard reach a table that scrolls sideways. */
import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Makes its element's `.df-scroller` a tab stop while that overflows, and only then. */
export class ScrollStop implements ReactiveController {
  readonly #element: HTMLElement;
  readonly #observer = new ResizeObserver(() => this.#measure());

  constructor(element: ReactiveControllerHost & HTMLElement) {
    this.#element = element;
    element.addController(this);
  }

  hostUpdated(): void {
    this.#observer.disconnect();
    const parts = this.#element.querySelectorAll(':scope > .df-scroller, :scope > .df-scroller > table');
    for (const part of parts) this.#observer.observe(part);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #measure(): void {
    const scroller = this.#element.querySelector<HTMLElement>('.df-scroller');
    if (!scroller) return;
    if (scroller.scrollWidth > scroller.clientWidth) scroller.tabIndex = 0;
    else scroller.removeAttribute('tabindex');
  }
}
