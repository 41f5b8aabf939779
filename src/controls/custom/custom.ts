/** `<df-custom>`, the element of every field whose control the host has registered. */
import { html } from 'lit';
import { asText, copy, equal } from '../../definition/data.js';
import { Control } from '../control.js';
import { HostElement } from './host-element.js';

const FOCUSABLE = ':is(input,select,textarea,button,a[href],[tabindex]):not(:disabled)';

/** Puts the frame around the host's element, and carries the answer between the two. */
export default class Custom extends Control {
  protected override readonly isGroup = true;
  readonly #inner = new HostElement(this);
  /** The value that the host's element has. A new registration brings another element, which has none yet. */
  #given?: { element?: HTMLElement; value: unknown };

  readonly #take = (): void => {
    const { field } = this;
    const { element } = this.#inner;
    const { value } = element as HTMLElement & { value: unknown };
    if (!field.editable || equal(value, field.value)) return;
    this.#given = { element, value: copy(value) };
    field.edit(this.#given.value);
  };

  /** Many elements build their inside when they enter the page, and can take no value before that. */
  override drawAhead(): void {
    if (this.isConnected) super.drawAhead();
  }

  protected override get focusTarget(): HTMLElement | null {
    const { element } = this.#inner;
    if (!element) return null;
    return element.shadowRoot?.querySelector(FOCUSABLE) ?? element.querySelector(FOCUSABLE) ?? element;
  }

  /** The host's element shows the answer in view mode too, as only it knows how. */
  protected override drawAnswer(): unknown {
    return asText(this.field.value) && this.#inner.draw();
  }

  protected drawInput(): unknown {
    return html`<div
      class="df-control df-foreign"
      role="group"
      @input=${this.#take}
      @change=${this.#take}
    >${this.#inner.draw()}</div>`;
  }

  protected override drawn(): void {
    const { field } = this;
    const { element } = this.#inner;
    super.drawn();
    if (!element) return;
    const { value, disabled, required, invalid } = field;
    // Its events need not bubble. Those that do are heard again in the frame, after the element's own listeners.
    element.addEventListener('input', this.#take);
    element.addEventListener('change', this.#take);
    // What the element reported is not handed back to it, which would disturb typing.
    if (this.#given?.element !== element || !equal(value, this.#given.value)) {
      this.#given = { element, value };
      this.#inner.assign({ value: copy(value) });
    }
    this.#inner.assign({ disabled, required, invalid, readonly: field.readonly || this.isViewed, label: this.name });
  }
}
