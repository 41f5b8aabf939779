/** The element of the `password` type. */
import { signal } from '@preact/signals-core';
import { html } from 'lit';
import { TextBox } from '../../controls/text/text-box.js';
import { controlWords } from '../../i18n/en/controls.js';
import type { Parsed } from '../../view/parsed.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { glyph } from '../../view/templates/basics.js';
import { passwordAttributes } from './attributes.js';

const EYE = 'M2.5 12S6 5.5 12 5.5 21.5 12 21.5 12 18 18.5 12 18.5 2.5 12 2.5 12Zm6.5 0a3 3 0 1 0 6 0 3 3 0 1 0-6 0';
const CROSSED_EYE = `${EYE}M4 4l16 16`;
/** Stands for a line end, which an input would drop. A key or a certificate has them. */
const LINE_SIGN = '␤';

/** A box whose text is hidden, with a button that reveals it. */
export default class Password extends TextBox {
  readonly #isRevealed = signal(false);

  constructor() {
    super();
    this.addEventListener('focusin', this.#selectStandIn);
  }

  /** Servers send a row of asterisks for a saved password, which a new one must replace and not add to. */
  #selectStandIn({ target }: Event): void {
    if (!this.field.typed && /^\*+$/.test(this.text)) (target as HTMLInputElement).select?.();
  }

  protected override parse(text: string): Parsed {
    return super.parse(text.replaceAll(LINE_SIGN, '\n'));
  }

  protected override format(value: unknown): string {
    return super.format(value).replaceAll('\n', LINE_SIGN);
  }

  #toggle(): void {
    this.#isRevealed.value = !this.#isRevealed.value;
  }

  protected override drawAnswer(): string {
    return this.text && '••••••••';
  }

  protected override drawEnd(): unknown {
    const isRevealed = this.#isRevealed.value;
    return html`
      ${super.drawEnd()}
      <button
        type="button"
        class="df-tool"
        aria-describedby="${this.uid}-l"
        ?disabled=${this.field.disabled}
        @click=${this.#toggle}
      >
        ${glyph(isRevealed ? CROSSED_EYE : EYE)}
        <span class="df-unseen">${this.t(isRevealed ? controlWords.hidePassword : controlWords.showPassword)}</span>
      </button>`;
  }

  protected override get inputAttributes(): Attributes {
    return passwordAttributes(this.#isRevealed.value);
  }
}
