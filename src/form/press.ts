/**
 * Pressing a button takes the focus from a field, whose error then appears and pushes the button down. The click
 * would land beside it, so such changes wait until the press has ended.
 */
import type { LitElement, ReactiveController } from 'lit';

// Mouse events, as a tap moves the focus only after its pointer events have ended.
const EVENTS = ['mousedown', 'mouseup', 'dragend', 'keydown', 'contextmenu'];

/** Knows whether a mouse button or a finger is down anywhere in the page. */
export class Press implements ReactiveController {
  readonly #element: LitElement;
  /** The document that it listens to. The element may have moved to another by the time that it stops. */
  #page?: Document;
  #isPressed = false;
  #waiting: (() => void)[] = [];

  constructor(element: LitElement) {
    this.#element = element;
    element.addController(this);
  }

  hostConnected(): void {
    this.#page = this.#element.ownerDocument;
    for (const type of EVENTS) this.#page.addEventListener(type, this, true);
  }

  hostDisconnected(): void {
    for (const type of EVENTS) this.#page?.removeEventListener(type, this, true);
    this.#isPressed = false;
  }

  handleEvent({ type }: Event): void {
    this.#isPressed = type === 'mousedown';
    if (this.#isPressed || !this.#waiting.length) return;
    // The click follows `mouseup` in the same task.
    setTimeout(() => {
      for (const run of this.#waiting.splice(0)) run();
    });
  }

  /** Runs at once or, during a press, after its click has landed. */
  readonly after = (run: () => void): void => {
    if (this.#isPressed) this.#waiting.push(run);
    else run();
  };

  /** The click has reset the form or loaded a record, so what was put off is out of date. */
  cancel(): void {
    this.#waiting = [];
  }
}
