/** The row of a rich text field in which a link's address is typed. */
import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { redraw } from '../../controls/signal-element.js';
import { safeAddress } from '../../definition/address.js';
import { editorWords } from '../../i18n/en/editor.js';
import type { Locale } from '../../i18n/locale.js';
import type { RichTextEditor } from './editor.js';

const BARE_EMAIL = /^[^\s@/:]+@[^\s@/]+$/;
const BARE_HOST = /^[^\s/:#?.]+(\.[^\s/:#?.]+)+(:\d+)?([/?#]|$)/;

/** People leave out the scheme. */
function withScheme(text: string): string {
  if (BARE_EMAIL.test(text)) return `mailto:${text}`;
  return BARE_HOST.test(text) ? `https://${text}` : text;
}

/** Makes, changes or removes the link at an editor's selection. Its owner calls `draw` in its own render. */
export class LinkBar {
  /** Set while the bar is open. */
  readonly #editor = signal<RichTextEditor | undefined>(undefined);
  readonly #isRefused = signal(false);
  /** The link that is being changed, if there is one. */
  #link?: Element;

  constructor(readonly owner: HTMLElement & { uid: string }) {}

  get #input(): HTMLInputElement {
    return this.owner.querySelector('.df-link-bar input')!;
  }

  /** Shows the bar, and moves the focus into it. */
  open(editor: RichTextEditor): void {
    this.#link = editor.around('a');
    this.#editor.value = editor;
    this.#isRefused.value = false;
    redraw();
    this.#input.value = this.#link?.getAttribute('href') ?? '';
    this.#input.focus();
  }

  close(): void {
    this.#editor.value = undefined;
  }

  #returnToEditor(): void {
    const editor = this.#editor.value!;
    this.#isRefused.value = false;
    this.close();
    editor.focus();
  }

  /** No address takes the link away. */
  #setLink(address?: string): void {
    const editor = this.#editor.value!;
    this.#returnToEditor();
    if (this.#link?.isConnected && address) {
      // A new link would lack this one's `target`.
      editor.saveUndoState();
      this.#link.setAttribute('href', address);
      return;
    }
    if (this.#link?.isConnected) {
      const whole = new Range();
      whole.selectNodeContents(this.#link);
      editor.setSelection(whole);
    }
    if (address) editor.makeLink(address);
    else editor.removeLink();
  }

  #apply(): void {
    const text = this.#input.value.trim();
    const address = text && safeAddress(withScheme(text));
    if (address || !text) return this.#setLink(address);
    this.#isRefused.value = true;
    this.#input.focus();
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const isApplied = event.key === 'Enter' && event.target === this.#input;
    if (event.isComposing || (!isApplied && event.key !== 'Escape')) return;
    // Enter would submit the form, and Escape close a dialog around it.
    event.preventDefault();
    event.stopPropagation();
    if (isApplied) this.#apply();
    else this.#returnToEditor();
  };

  /** The bar, while it is open. */
  draw(locale: Locale): unknown {
    if (!this.#editor.value) return nothing;
    const isRefused = this.#isRefused.value;
    const id = `${this.owner.uid}-a`;
    const refusal = html`<p class="df-message" id=${id} role="alert">${locale.text(editorWords.badAddress)}</p>`;
    const button = (key: string, press: () => void): unknown =>
      html`<button type="button" class="df-tool df-worded" @click=${press}>${locale.text(key)}</button>`;
    return html`
      <div class="df-editor-bar df-link-bar" @keydown=${this.#onKey}>
        <input
          inputmode="url"
          dir="ltr"
          autocomplete="off"
          autocapitalize="none"
          placeholder="https://"
          aria-label=${locale.text(editorWords.address)}
          aria-invalid=${isRefused}
          aria-describedby=${isRefused ? id : nothing}
        >
        ${button(editorWords.apply, () => this.#apply())}
        ${this.#link ? button(editorWords.unlink, () => this.#setLink()) : nothing}
        ${button(editorWords.cancel, () => this.#returnToEditor())}
        ${isRefused ? refusal : nothing}
      </div>`;
  }
}
