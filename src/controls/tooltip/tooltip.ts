/** `<df-tooltip>`, which is loaded for the forms that have a `tooltip`. */
import { html } from 'lit';
import type { Field } from '../../definition/types.js';
import { controlWords } from '../../i18n/en/controls.js';
import { glyph } from '../../view/templates/basics.js';
import { nextId } from '../dom.js';
import { InnerElement } from '../inner-element.js';
import { PopupController } from '../popup.js';
import { PROPERTY } from '../signal-element.js';
import styles from './tooltip.css';

const INFO = 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0m9-1v5m0-8.2v.1';

/** A button beside a label that shows more about it on hover, focus or touch. */
export default class Tooltip extends InnerElement {
  static override sheets = [styles];
  static override properties = { text: PROPERTY, side: PROPERTY };

  declare text: string;
  declare side?: Field['tooltipSide'];
  readonly #id = nextId();
  readonly #popup = new PopupController(this, { anchor: 'button', popup: '[popover]' });

  constructor() {
    super();
    this.addEventListener('mouseenter', this.#open);
    this.addEventListener('mouseleave', () => {
      if (!this.querySelector(':focus-visible')) this.#close();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
  }

  #open(): void {
    this.#popup.show(this.side ?? 'top');
    this.ownerDocument.addEventListener('keydown', this.#closeOnEscape, true);
  }

  #close(): void {
    this.#popup.hide();
    this.ownerDocument.removeEventListener('keydown', this.#closeOnEscape, true);
  }

  readonly #closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    // It would close a dialog around the form too.
    event.preventDefault();
    this.#close();
  };

  protected override render(): unknown {
    return html`
      <button type="button" aria-describedby=${this.#id} @focus=${this.#open} @click=${this.#open} @blur=${this.#close}>
        ${glyph(INFO)}
        <span class="df-unseen">${this.t(controlWords.about)}</span>
      </button>
      <span id=${this.#id} role="tooltip" popover="manual">${this.text}</span>`;
  }
}
