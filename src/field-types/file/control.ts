/** The element of the `file` type. */
import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { Control } from '../../controls/control.js';
import { CROSS } from '../../controls/dom.js';
import { drawPicture } from '../../controls/picture/picture.js';
import { redraw } from '../../controls/signal-element.js';
import { fileWords } from '../../i18n/en/files.js';
import { aboutFile, entriesOf, typeByName } from '../../model/features/files/file-info.js';
import { Intake } from '../../model/features/files/intake.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { glyph } from '../../view/templates/basics.js';
import styles from './file.css';
import {
  drawFile,
  drawFileField,
  drawFileList,
  fileAttributes,
  invitationText,
  nameOf,
  type FileView,
} from './template.js';

const THUMBNAIL_PIXELS = 160;

/** Browsers pass a dropped folder off as a file. These are the names of such folders. */
const foldersOf = ({ items }: DataTransfer): string[] =>
  [...items].map((item) => item.webkitGetAsEntry()).flatMap((entry) => (entry?.isDirectory ? entry.name : []));

function drawThumbnail(entry: unknown, name: string): unknown {
  const { type = '', address, preview } = aboutFile(entry) ?? {};
  const isImage = type.startsWith('image') || typeByName(name)?.startsWith('image');
  const content = entry instanceof Blob ? entry : address;
  const picture = preview ?? (isImage && content);
  return picture ? drawPicture(picture, '', THUMBNAIL_PIXELS) : nothing;
}

/** Files that are picked, dropped or pasted, beside those that are stored. */
export default class FileControl extends Control {
  static override sheets = [styles];

  readonly #isDraggedOver = signal(false);

  constructor() {
    super();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) this.addEventListener(type, this.#onDrag);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Outside a text box, some browsers send a paste to the body and not to what has the focus.
    this.ownerDocument.addEventListener('paste', this.#onPaste);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.ownerDocument.removeEventListener('paste', this.#onPaste);
  }

  get #intake(): Intake {
    return Intake.of.get(this.field)!;
  }

  get #view(): FileView {
    const { field } = this;
    return { field, locale: this.services.locale.value, id: this.uid, entries: entriesOf(field.value) };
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

  /** A file input has no read-only state of its own. */
  #onClick(event: Event): void {
    if (this.field.readonly) event.preventDefault();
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

  /** The focus goes to the button that takes this one's place. */
  #remove(index: number, name: string): void {
    this.#intake.remove(index);
    redraw();
    const buttons = [...this.querySelectorAll<HTMLElement>('.df-files button')];
    (buttons[index] ?? buttons.at(-1) ?? this).focus();
    this.services.announce(this.t(fileWords.removed, { name }));
  }

  #dismissRefusals(): void {
    this.#intake.dismiss();
    this.focus();
  }

  #drawRow(entry: unknown, index: number): unknown {
    const locale = this.services.locale.value;
    const name = nameOf(entry, locale);
    const remove = html`<button
      type="button"
      class="df-tool"
      aria-label=${this.t(fileWords.remove, { name })}
      @click=${() => this.#remove(index, name)}
    >${glyph(CROSS)}</button>`;
    return drawFile(entry, locale, drawThumbnail(entry, name), this.field.editable ? remove : nothing);
  }

  protected override drawAnswer(): unknown {
    const { value, disabled } = this.field;
    const rows = entriesOf(value).map((entry, index) => this.#drawRow(entry, index));
    return rows.length ? drawFileList(this.uid, rows, disabled && !this.isViewed) : '';
  }

  protected drawInput(): unknown {
    const view = this.#view;
    const text = this.#intake.pending ? this.t(fileWords.reading) : invitationText(view);
    return drawFileField(view, {
      invitation: html`<span aria-hidden="true">${text}</span>`,
      input: html`<input type="file" class="df-control" title="" @change=${this.#onPick} @click=${this.#onClick}>`,
      list: this.drawAnswer() || nothing,
      isDraggedOver: this.#isDraggedOver.value,
    });
  }

  protected override drawStatus(): unknown {
    if (!this.#intake.hasRefused) return nothing;
    return html`<button
      type="button"
      class="df-link df-dismiss"
      aria-describedby="${this.uid}-n"
      @click=${this.#dismissRefusals}
    >${this.t(fileWords.dismiss)}</button>`;
  }

  protected override get inputAttributes(): Attributes {
    // With a name, a native form around this one would post an empty file.
    return { ...fileAttributes(this.#view), name: undefined };
  }
}
