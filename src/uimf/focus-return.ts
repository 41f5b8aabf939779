/** Keeps the focus in a form whose content is replaced, so that it does not fall to the top of the page. */
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Frame } from './state.js';

const CONTROL =
  ':is(input,select,textarea,button,[contenteditable]):not(:disabled,[tabindex="-1"],.df-tool,df-tooltip *)';

/** Moves the focus into each form that asks for it, and takes it back when the element that had it is removed. */
export class FocusReturn implements ReactiveController {
  readonly #element: HTMLElement;
  readonly #frame: Frame;
  #focused?: Element;

  constructor(element: ReactiveControllerHost & HTMLElement, frame: Frame) {
    this.#element = element;
    this.#frame = frame;
    element.addController(this);
    element.addEventListener('focusin', ({ target }) => {
      this.#focused = target as Element;
    });
    // An element that is being removed is still connected while it loses the focus.
    element.addEventListener('focusout', ({ target }) => queueMicrotask(() => this.#afterFocusOut(target)));
  }

  hostUpdated(): void {
    const frame = this.#frame;
    const session = frame.session.peek();
    if (!frame.wantsFocus || !session) return this.#rescue();
    frame.wantsFocus = false;
    void session.inputs.ready.then(() => this.#enter());
  }

  #afterFocusOut(target: EventTarget | null): void {
    if (target === this.#focused && this.#focused.isConnected) this.#focused = undefined;
    else this.#rescue();
  }

  /** The form's title or else its first part, made able to take the focus. */
  #focusableStart(): HTMLElement | null {
    const start =
      this.#element.querySelector<HTMLElement>('h2[tabindex]') ??
      this.#element.querySelector<HTMLElement>('.df-page, .df-failure');
    if (start) start.tabIndex = -1;
    return start;
  }

  /** Moves the focus to a new form's title or, in a modal, to its first control. */
  #enter(): void {
    if (this.#element.matches(':focus-within')) return;
    const controls = this.#frame.nest?.isModal ? [...this.#element.querySelectorAll<HTMLElement>(CONTROL)] : [];
    const first = controls.find((control) => control.checkVisibility()) ?? this.#focusableStart();
    first?.focus();
  }

  /** Takes the focus back if what had it has gone, as a deleted row's button does. */
  #rescue(): void {
    if (!this.#focused || this.#focused.isConnected) return;
    const page = this.#element.ownerDocument;
    requestAnimationFrame(() => {
      const isLost = this.#focused?.isConnected === false && page.activeElement === page.body;
      if (isLost) this.#focusableStart()?.focus({ preventScroll: true });
      if (!this.#focused?.isConnected) this.#focused = undefined;
    });
  }
}
