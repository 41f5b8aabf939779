import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { fileWords } from '../../i18n/en/files.js';
import { entriesOf } from '../../model/features/files/file-info.js';
import { Intake } from '../../model/features/files/intake.js';
import { acceptedKinds } from '../../model/features/files/limits.js';
import { limitsText } from '../../view/file-text.js';
import { UPLOAD } from '../../view/glyphs.js';
import { Control } from '../../controls/control.js';
import { glyph, type Attributes } from '../../controls/dom.js';
import { redraw } from '../../controls/signal-element.js';
import { drawFile, nameOf } from './file-row.js';
import styles from './file.css';

const foldersOf = ({ items }: DataTransfer): string[] =>
  [...items].map((item) => item.webkitGetAsEntry()).flatMap((entry) => (entry?.isDirectory ? entry.name : []));

/** Files that are picked, dropped or pasted, beside those that are stored. */
export default class FileControl extends Control {
  static override sheets = [styles];

  readonly #isDraggedOver = signal(false);

  constructor() {
    super();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) this.addEventListener(type, this.#onDrag);
  }

  // Outside a text box, some browsers send a paste to the body and not to what has the focus.
  override connectedCallback(): void {
    super.connectedCallback();
    this.ownerDocument.addEventListener('paste', this.#onPaste);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.ownerDocument.removeEventListener('paste', this.#onPaste);
  }

  get #intake(): Intake {
    return Intake.of.get(this.field)!;
  }

  async #add(files: FileList, folders?: string[]): Promise<void> {
    if (!this.field.editable || !files.length) return;
    const count = await this.#intake.add([...files], folders);
    if (count) this.services.announce(this.t(fileWords.added, { count }));
  }

  #onPick({ target }: Event): void {
    const input = target as HTMLInputElement;
    void this.#add(input.files!);
    // So that the same file can be picked again after it is removed.
    input.value = '';
  }

  readonly #onPaste = (event: ClipboardEvent): void => {
    if (!this.matches(':focus-within') || !event.clipboardData?.files.length) return;
    event.preventDefault();
    void this.#add(event.clipboardData.files, foldersOf(event.clipboardData));
  };

  #onDrag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    // Also on a locked field, where the browser would leave the page to open the file.
    event.preventDefault();
    dataTransfer.dropEffect = this.field.editable ? 'copy' : 'none';
    this.#isDraggedOver.value = type === 'dragover' && this.field.editable;
    if (type === 'drop') void this.#add(dataTransfer.files, foldersOf(dataTransfer));
  }

  #remove(index: number): void {
    const name = nameOf(entriesOf(this.field.value)[index], this.services.locale.value);
    this.#intake.remove(index);
    redraw();
    const buttons = [...this.querySelectorAll<HTMLElement>('.df-files button')];
    (buttons[index] ?? buttons.at(-1) ?? this).focus();
    this.services.announce(this.t(fileWords.removed, { name }));
  }

  protected override drawAnswer(): unknown {
    const { value, editable } = this.field;
    const rows = entriesOf(value).map((entry, index) =>
      drawFile(entry, this.services.locale.value, editable ? () => this.#remove(index) : undefined),
    );
    return rows.length
      ? html`<ul class="df-files" id="${this.uid}-f" ?inert=${this.field.disabled && !this.isViewed}>${rows}</ul>`
      : '';
  }

  #drawInvitation(): unknown {
    const { value, spec } = this.field;
    const { room, pending } = this.#intake;
    const action = room > 1 ? fileWords.chooseMany : entriesOf(value).length ? fileWords.replace : fileWords.chooseOne;
    return html`
      ${glyph(UPLOAD)}
      <span>
        <span aria-hidden="true">${pending ? this.t(fileWords.reading) : (spec.placeholder ?? html`<strong>${this.t(action)}</strong> ${this.t(fileWords.drop)}`)}</span>
        <span class="df-hint" id="${this.uid}-h">${limitsText(spec, this.services.locale.value)}</span>
      </span>`;
  }

  protected drawInput(): unknown {
    const { readonly, value } = this.field;
    // A file input has no read-only state of its own.
    const guard = (event: Event): void => void (readonly && event.preventDefault());
    return html`
      <div class="df-file-field">
        <div class="df-drop" ?data-over=${this.#isDraggedOver.value} ?data-locked=${readonly}>
          ${!readonly ? this.#drawInvitation() : entriesOf(value).length ? nothing : this.t(fileWords.none)}
          <input type="file" class="df-control" title="" @change=${this.#onPick} @click=${guard}>
        </div>
        ${this.drawAnswer() || nothing}
      </div>`;
  }

  protected override drawStatus(): unknown {
    const dismiss = (): void => (this.#intake.dismiss(), this.focus());
    return this.#intake.hasRefused
      ? html`<button type="button" class="df-link df-dismiss" aria-describedby="${this.uid}-n" @click=${dismiss}>${this.t(fileWords.dismiss)}</button>`
      : nothing;
  }

  protected override get inputAttributes(): Attributes {
    const {
      uid,
      field: { spec, readonly, value },
    } = this;
    return {
      accept: acceptedKinds(spec.accept).join() || undefined,
      multiple: this.#intake.room > 1 && '',
      placeholder: undefined,
      name: undefined,
      // The input itself is always empty, so the list says what is chosen.
      'aria-describedby': [`${uid}-n`, !readonly && `${uid}-h`, entriesOf(value).length && `${uid}-f`]
        .filter((id) => id)
        .join(' '),
    };
  }
}
