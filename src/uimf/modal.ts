import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { CROSS, glyph } from '../controls/dom.js';
import { PROPERTY, SignalElement } from '../controls/signal-element.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { drawButton } from './buttons.js';
import type { Dialog, Prompt } from './dialogs.js';
import type { Frame } from './frame.js';
import styles from './modal.css';
import { drawActionLink } from './outputs/links.js';
import { titleOf } from './view.js';

/** A modal that holds a form, a message or a question. The focus goes back to where it came from. */
class Modal extends SignalElement {
  static override sheets = [styles];
  static override properties = { frame: PROPERTY, dialog: PROPERTY };

  declare frame: Frame;
  declare dialog: Dialog;
  #opener?: HTMLElement | null;

  override connectedCallback(): void {
    this.#opener = (this.getRootNode() as Document).activeElement as HTMLElement | null;
    super.connectedCallback();
    this.querySelector('dialog')!.showModal();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A dialog that is removed gives no focus back, and the page is inert until it has gone.
    queueMicrotask(() => this.#opener?.isConnected && this.#opener.focus());
  }

  #t(key: string): string {
    return this.frame.locale.value.text(key);
  }

  #drawPrompt({ session, heading, text, links = [], isQuestion, isError, isMandatory }: Prompt): unknown {
    const answer = (isAccepted: boolean) => (): void => this.frame.dialogs.dismiss(this.dialog, isAccepted);
    const button = (key: string, isAccepted: boolean): unknown =>
      drawButton({
        content: this.#t(key),
        variant: isAccepted && !links.length ? 'primary' : undefined,
        press: answer(isAccepted),
      });
    const needsLink = isMandatory && links.length > 0;
    return html`
      <div class="df-page">
        ${heading ? html`<div class="df-header" data-tone=${isError ? 'danger' : nothing}><h2>${heading}</h2></div>` : nothing}
        <p class="df-prompt">${text}</p>
        <div class="df-actions">
          ${links.map((link) => html`<span @click=${answer(true)}>${drawActionLink(this.frame.session.value ?? session, link)}</span>`)}
          ${isQuestion ? [button(words.confirm, true), button(words.cancel, false)] : needsLink ? nothing : button(words.ok, true)}
        </div>
      </div>`;
  }

  protected override render(): unknown {
    const { frame, dialog } = this;
    const close = (): void => frame.dialogs.dismiss(dialog);
    if ('prompt' in dialog) {
      const { heading, text, isMandatory, links } = dialog.prompt;
      const keepOpen = (event: Event): unknown => isMandatory && links?.length && event.preventDefault();
      return html`
        <dialog class="df-modal" role="alertdialog" aria-label=${heading || text} aria-description=${heading ? text : nothing} @cancel=${keepOpen} @close=${close}>
          ${this.#drawPrompt(dialog.prompt)}
        </dialog>`;
    }
    return html`
      <dialog class="df-modal" data-form @close=${close}>
        <uimf-form .nest=${dialog.nest}></uimf-form>
        <button type="button" class="df-tool" aria-label=${this.#t(words.close)} @click=${close}>${glyph(CROSS)}</button>
      </dialog>`;
  }

  protected override updated(): void {
    const { frame, dialog } = this;
    if (!('nest' in dialog)) return;
    const session = [...frame.children].find(({ nest }) => nest === dialog.nest)?.session.value;
    this.querySelector('dialog')!.ariaLabel = (session && titleOf(session)) || dialog.nest.target.form;
  }
}

if (!customElements.get('df-uimf-modal')) customElements.define('df-uimf-modal', Modal);

export const drawDialogs = (frame: Frame): unknown =>
  repeat(
    frame.dialogs.open.value,
    (dialog) => dialog,
    (dialog) => html`<df-uimf-modal .frame=${frame} .dialog=${dialog}></df-uimf-modal>`,
  );
