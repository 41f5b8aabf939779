/** `<df-actions>` draws a form's own buttons. */
import { nothing } from 'lit';
import { holdsFocus } from '../controls/dom.js';
import { InnerElement } from '../controls/inner-element.js';
import { PROPERTY } from '../controls/signal-element.js';
import type { Action } from '../definition/types.js';
import type { FieldState } from '../model/field-state.js';
import { actionName, buttonsAt, drawActions } from '../view/templates/layout/actions.js';
import type { ActionButton } from '../view/templates/layout/button.js';
import type { ButtonEffect } from '../view/templates/layout/surface.js';
import styles from './button.css';
import { focusFirst, isFocusDropped, keepFocusIn } from './keep-focus.js';
import { calls, LiveSurface } from './live-surface.js';

/** The second click of a double click may come after a quick submit has ended, and would submit again. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

/** The form's buttons for one position. It is hidden while there are none. */
export default class ActionsElement extends InnerElement {
  static override sheets = [styles];
  static override properties = { top: PROPERTY, position: PROPERTY };

  /** The form's own group, in which conditions are worked out. */
  declare top: FieldState;
  declare position: Action['position'];
  #buttons: ActionButton[] = [];
  #hadFocus = false;

  override connectedCallback(): void {
    super.connectedCallback();
    keepFocusIn(this);
  }

  protected override willUpdate(): void {
    this.#buttons = buttonsAt(new LiveSurface(this.services), this.top, this.position);
    this.#hadFocus = holdsFocus(this);
    this.hidden = !this.#buttons.length;
  }

  protected override render(): unknown {
    if (!this.#buttons.length) return nothing;
    return drawActions(new LiveSurface(this.services), this.#buttons, (action) => this.#effectOf(action));
  }

  protected override updated(): void {
    if (this.#hadFocus && !holdsFocus(this)) queueMicrotask(() => this.#handOnFocus());
  }

  #effectOf(action: Action): ButtonEffect {
    if (action.type === 'submit') return { type: 'submit', onClick: ignoreSecondClick };
    if (action.type === 'reset') return calls(() => this.services.reset());
    return calls(() => this.services.act(actionName(action)));
  }

  /** A button that hides itself hands the focus to another, or else to the nearest field. */
  #handOnFocus(): void {
    const enabled = [...this.querySelectorAll<HTMLElement>('.df-button:not(:disabled)')];
    const lastButton = enabled.findLast((button) => button.checkVisibility());
    if (!isFocusDropped(this)) return;
    const fields = this.top.children.peek();
    if (lastButton) lastButton.focus();
    else focusFirst(this.services, this.position === 'header' ? fields : fields.toReversed());
  }
}
