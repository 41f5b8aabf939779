/** Draws modals. It is loaded when a form opens its first. */
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { CROSS } from '../controls/dom.js';
import { PROPERTY, SignalElement } from '../controls/signal-element.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { glyph } from '../view/templates/basics.js';
import { drawButton } from './buttons.js';
import { titleOf } from './form-parts.js';
import styles from './modal.css';
import { drawActionLink } from './outputs/links.js';
import type { Dialog, Frame, Nest, Prompt } from './state.js';

/** Whether only one of its links closes a prompt. */
const needsLink = ({ isMandatory, links = [] }: Prompt): boolean => !!isMandatory && links.length > 0;

/** A modal that holds a form, a message or a question. The focus goes back to where it came from. */
class Modal extends SignalElement {
  static override sheets = [styles];
  static override properties = { frame: PROPERTY, dialog: PROPERTY };

  declare frame: Frame;
  declare dialog: Dialog;
  #focusedBefore?: HTMLElement | null;

  override connectedCallback(): void {
    this.#focusedBefore = (this.getRootNode() as Document).activeElement as HTMLElement | null;
    super.connectedCallback();
    this.querySelector('dialog')!.showModal();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A dialog that is removed gives no focus back, and the page is inert until it has gone.
    queueMicrotask(() => {
      if (this.#focusedBefore?.isConnected) this.#focusedBefore.focus();
    });
  }

  protected override render(): unknown {
    const { dialog } = this;
    return 'prompt' in dialog ? this.#drawPrompt(dialog.prompt) : this.#drawForm(dialog.nest);
  }

  /** Names the dialog after its form, whose frame is there only once it has been drawn. */
  protected override updated(): void {
    const { frame, dialog } = this;
    if (!('nest' in dialog)) return;
    const session = [...frame.children].find(({ nest }) => nest === dialog.nest)?.session.value;
    this.querySelector('dialog')!.ariaLabel = (session && titleOf(session)) || dialog.nest.target.form;
  }

  readonly #accept = (): void => this.frame.dialogs.dismiss(this.dialog, true);
  readonly #close = (): void => this.frame.dialogs.dismiss(this.dialog);

  #text(key: string): string {
    return this.frame.locale.value.text(key);
  }

  #drawForm(nest: Nest): unknown {
    return html`
      <dialog class="df-modal" data-form @close=${this.#close}>
        <uimf-form .nest=${nest}></uimf-form>
        <button
          type="button"
          class="df-tool"
          aria-label=${this.#text(words.close)}
          @click=${this.#close}
        >${glyph(CROSS)}</button>
      </dialog>`;
  }

  #drawPrompt(prompt: Prompt): unknown {
    const { heading, text, links = [], isError } = prompt;
    const session = this.frame.session.value ?? prompt.session;
    const onCancel = (event: Event): void => {
      if (needsLink(prompt)) event.preventDefault();
    };
    const header = html`<div class="df-header" data-tone=${isError ? 'danger' : nothing}><h2>${heading}</h2></div>`;
    return html`
      <dialog
        class="df-modal"
        role="alertdialog"
        aria-label=${heading || text}
        aria-description=${heading ? text : nothing}
        @cancel=${onCancel}
        @close=${this.#close}
      >
        <div class="df-page">
          ${heading ? header : nothing}
          <p class="df-prompt">${text}</p>
          <div class="df-actions">
            ${links.map((link) => html`<span @click=${this.#accept}>${drawActionLink(session, link)}</span>`)}
            ${this.#drawAnswers(prompt)}
          </div>
        </div>
      </dialog>`;
  }

  #drawAnswers(prompt: Prompt): unknown {
    const variant = prompt.links?.length ? undefined : 'primary';
    const drawAccept = (key: string): unknown => drawButton({ content: this.#text(key), variant, press: this.#accept });
    if (!prompt.isQuestion) return needsLink(prompt) ? nothing : drawAccept(words.ok);
    return [drawAccept(words.confirm), drawButton({ content: this.#text(words.cancel), press: this.#close })];
  }
}

if (!customElements.get('df-uimf-modal')) customElements.define('df-uimf-modal', Modal);

/** The open modals of a frame. Each keeps its element for as long as it is open. */
export const drawDialogs = (frame: Frame): unknown =>
  repeat(
    frame.dialogs.open.value,
    (dialog) => dialog,
    (dialog) => html`<df-uimf-modal .frame=${frame} .dialog=${dialog}></df-uimf-modal>`,
  );
