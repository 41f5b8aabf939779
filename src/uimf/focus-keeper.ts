const CONTROL =
  ':is(input,select,textarea,button,[contenteditable]):not(:disabled,[tabindex="-1"],.df-tool,df-tooltip *)';

/** Keeps the focus in a form whose content is replaced, so that it does not fall to the top of the page. */
export class FocusKeeper {
  #focused?: Element;

  constructor(readonly element: HTMLElement) {
    element.addEventListener('focusin', ({ target }) => (this.#focused = target as Element));
    element.addEventListener('focusout', ({ target }) =>
      queueMicrotask(() => {
        if (target === this.#focused && this.#focused.isConnected) this.#focused = undefined;
        else this.rescue();
      }),
    );
  }

  get #start(): HTMLElement | null {
    const start =
      this.element.querySelector<HTMLElement>('h2[tabindex]') ??
      this.element.querySelector<HTMLElement>('.df-page, .df-failure');
    if (start) start.tabIndex = -1;
    return start;
  }

  /** Moves it to a new form's title, or to its first control. */
  enter(atControl: boolean): void {
    const first =
      atControl &&
      [...this.element.querySelectorAll<HTMLElement>(CONTROL)].find((control) => control.checkVisibility());
    if (!this.element.matches(':focus-within')) (first || this.#start)?.focus();
  }

  /** Takes it back if what had it has gone, as a deleted row's button does. */
  rescue(): void {
    if (!this.#focused || this.#focused.isConnected) return;
    const page = this.element.ownerDocument;
    requestAnimationFrame(() => {
      if (this.#focused?.isConnected === false && page.activeElement === page.body)
        this.#start?.focus({ preventScroll: true });
      if (!this.#focused?.isConnected) this.#focused = undefined;
    });
  }
}
