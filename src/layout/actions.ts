import { html, nothing } from 'lit';
import { holdsFocus } from '../controls/dom.js';
import { PROPERTY } from '../controls/signal-element.js';
import type { Action } from '../definition/types.js';
import type { FieldState } from '../model/field-state.js';
import { actionText } from '../view/action-text.js';
import styles from './button.css';
import { drawButton } from './button.js';
import { focusFirst, isDropped, keepFocusIn } from './keep-focus.js';
import { InnerElement } from '../controls/inner-element.js';

/** The form's buttons for one position. */
export default class Actions extends InnerElement {
  static override sheets = [styles];
  static override properties = { top: PROPERTY, position: PROPERTY };

  /** The form's own group, in which conditions are worked out. */
  declare top: FieldState;
  declare position: Action['position'];
  #hadFocus = false;

  override connectedCallback(): void {
    super.connectedCallback();
    keepFocusIn(this);
  }

  protected override render(): unknown {
    const { services, top } = this;
    const { actions, definition } = top.form.compiled;
    const mode = services.viewing.value ? 'view' : 'edit';
    const buttons = actions.flatMap(({ fault, visibleWhen, disabledWhen }, index) => {
      const action = definition.actions![index]!;
      const { type = 'button', name = action.label ?? '' } = action;
      const isOwn = type !== 'button';
      const isShown =
        (action.position ?? 'footer') === this.position && (action.mode ?? (isOwn ? 'edit' : mode)) === mode;
      if (!isShown || (visibleWhen && !fault && !top.evaluate(visibleWhen))) return [];
      const disabled = !!(
        fault ||
        action.disabled ||
        top.disabled ||
        (isOwn && top.readonly && mode === 'edit') ||
        (disabledWhen && top.evaluate(disabledWhen))
      );
      const press = (): void => (type === 'reset' ? services.reset() : isOwn ? undefined : services.act(name));
      return drawButton(action, actionText(action, services.locale.value), disabled, press);
    });
    this.#hadFocus = holdsFocus(this);
    this.hidden = !buttons.length;
    return buttons.length ? html`<div class="df-actions">${buttons}</div>` : nothing;
  }

  /** A button that hides itself hands the focus to another, or else to the nearest field. */
  protected override updated(): void {
    if (!this.#hadFocus || holdsFocus(this)) return;
    queueMicrotask(() => {
      const fields = this.top.children.peek();
      const button = [...this.querySelectorAll<HTMLElement>('.df-button:not(:disabled)')].findLast((other) =>
        other.checkVisibility(),
      );
      if (!isDropped(this)) return;
      if (button) button.focus();
      else focusFirst(this.services, this.position === 'header' ? fields : fields.toReversed());
    });
  }
}
