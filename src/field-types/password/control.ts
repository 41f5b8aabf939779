import { signal } from '@preact/signals-core';
import { html } from 'lit';
import { controlWords } from '../../i18n/en/controls.js';
import { glyph, type Attributes } from '../../controls/dom.js';
import { TextBox } from '../../controls/text/text-box.js';

const EYE = 'M2.5 12S6 5.5 12 5.5 21.5 12 21.5 12 18 18.5 12 18.5 2.5 12 2.5 12Zm6.5 0a3 3 0 1 0 6 0 3 3 0 1 0-6 0';

export default class Password extends TextBox {
  readonly #isRevealed = signal(false);

  constructor() {
    super();
    // Servers send a row of asterisks for a saved password, which a new one must replace and not add to.
    this.addEventListener(
      'focusin',
      ({ target }) => !this.field.typed && /^\*+$/.test(this.text) && (target as HTMLInputElement).select?.(),
    );
  }

  protected override drawAnswer(): string {
    return this.text && '••••••••';
  }

  protected override drawEnd(): unknown {
    const isRevealed = this.#isRevealed.value;
    return html`
      ${super.drawEnd()}
      <button type="button" class="df-tool" aria-describedby="${this.uid}-l" ?disabled=${this.field.disabled} @click=${() => (this.#isRevealed.value = !isRevealed)}>
        ${glyph(isRevealed ? `${EYE}M4 4l16 16` : EYE)}
        <span class="df-unseen">${this.t(isRevealed ? controlWords.hidePassword : controlWords.showPassword)}</span>
      </button>`;
  }

  protected override get inputAttributes(): Attributes {
    // Some spelling checkers send revealed text to a server.
    return { type: this.#isRevealed.value ? 'text' : 'password', spellcheck: 'false', autocapitalize: 'none' };
  }
}
