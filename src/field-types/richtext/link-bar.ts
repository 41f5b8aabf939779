import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { safeAddress } from '../../definition/address.js';
import { editorWords } from '../../i18n/en/editor.js';
import type { Locale } from '../../i18n/locale.js';
import { redraw } from '../../controls/signal-element.js';
import type { Editor } from './editor.js';

/** People leave out the scheme. */
const completed = (text: string): string =>
  /^[^\s@/:]+@[^\s@/]+$/.test(text)
    ? `mailto:${text}`
    : /^[^\s/:#?.]+(\.[^\s/:#?.]+)+(:\d+)?([/?#]|$)/.test(text)
      ? `https://${text}`
      : text;

/** The row in which a link's address is typed. */
export class LinkBar {
  readonly #editor = signal<Editor | undefined>(undefined);
  readonly #isRefused = signal(false);
  #link?: Element;

  constructor(readonly owner: HTMLElement & { uid: string }) {}

  get #input(): HTMLInputElement {
    return this.owner.querySelector('.df-link-bar input')!;
  }

  open(editor: Editor): void {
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

  /** Empty text takes the link away, and no text leaves it alone. */
  #finish(text?: string): void {
    const editor = this.#editor.value!;
    const address = text && safeAddress(completed(text));
    if ((this.#isRefused.value = !!text && !address)) return this.#input.focus();
    this.close();
    editor.focus();
    if (text === undefined) return;
    if (this.#link?.isConnected) {
      const whole = new Range();
      whole.selectNodeContents(this.#link);
      editor.setSelection(whole);
    }
    if (address) editor.makeLink(address);
    else editor.removeLink();
  }

  draw(locale: Locale): unknown {
    if (!this.#editor.value) return nothing;
    const isRefused = this.#isRefused.value;
    const id = `${this.owner.uid}-a`;
    const apply = (): void => this.#finish(this.#input.value.trim());
    const onKey = (event: KeyboardEvent): void => {
      const isApplied = event.key === 'Enter' && event.target === this.#input;
      if (event.isComposing || (!isApplied && event.key !== 'Escape')) return;
      // Enter would submit the form, and Escape close a dialog around it.
      event.preventDefault();
      event.stopPropagation();
      if (isApplied) apply();
      else this.#finish();
    };
    const button = (word: string, press: () => void): unknown =>
      html`<button type="button" class="df-tool df-worded" @click=${press}>${locale.text(word)}</button>`;
    return html`
      <div class="df-editor-bar df-link-bar" @keydown=${onKey}>
        <input inputmode="url" dir="ltr" autocomplete="off" autocapitalize="none" placeholder="https://" aria-label=${locale.text(editorWords.address)} aria-invalid=${isRefused} aria-describedby=${isRefused ? id : nothing}>
        ${button(editorWords.apply, apply)}
        ${this.#link ? button(editorWords.unlink, () => this.#finish('')) : nothing}
        ${button(editorWords.cancel, () => this.#finish())}
        ${isRefused ? html`<p class="df-message" id=${id} role="alert">${locale.text(editorWords.badAddress)}</p>` : nothing}
      </div>`;
  }
}
