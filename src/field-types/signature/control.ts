import { html, nothing } from 'lit';
import SignaturePad from 'signature_pad';
import { asText } from '../../definition/data.js';
import { words } from '../../i18n/en/form.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import clearStyles from '../../controls/clear-button.css';
import { Control } from '../../controls/control.js';
import { showText } from '../../controls/dom.js';
import { drawPicture } from '../../controls/picture/picture.js';
import styles from './signature.css';

/** The image has one size, and dark ink, whatever the screen and the theme. */
const [WIDTH, HEIGHT, INK] = [900, 300, '#14213d'];

/** A signature as a PNG data URL: drawn, or made from a typed name. */
export default class Signature extends Control {
  static override sheets = [clearStyles, styles];

  protected override readonly isGroup = true;
  #canvas?: HTMLCanvasElement;
  #pad?: SignaturePad;
  #isListening = true;
  /** The value that the canvas shows. Any other was loaded, and is shown as a picture until it is replaced. */
  #made?: string;

  get #value(): string {
    return asText(this.field.value);
  }

  get #isLoaded(): boolean {
    return !!this.#value && this.#value !== this.#made;
  }

  get #context(): CanvasRenderingContext2D {
    return this.#canvas!.getContext('2d')!;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.field.readonly && !this.field.disabled ? this.input : this.querySelector('input:enabled');
  }

  #wipe(): void {
    this.#context.resetTransform();
    this.#pad!.clear();
  }

  #keep(name = ''): void {
    this.#made = this.#canvas!.toDataURL();
    this.field.edit(this.#made, { text: name });
  }

  #write({ target }: Event): void {
    const { value: text } = target as HTMLInputElement;
    const name = text.trim();
    const context = this.#context;
    this.#wipe();
    if (!name) return this.field.edit(undefined, { text });
    const fontOf = (size: number): string =>
      `italic ${size}px "Segoe Script", "Snell Roundhand", "Apple Chancery", cursive, serif`;
    context.font = fontOf(110);
    context.font = fontOf(110 * Math.min((WIDTH * 0.85) / context.measureText(name).width, 1));
    Object.assign(context, { fillStyle: INK, textAlign: 'center' }).fillText(name, WIDTH / 2, HEIGHT * 0.66);
    this.#keep(text);
  }

  #start(canvas: HTMLCanvasElement): void {
    this.#pad?.off();
    this.#canvas = canvas;
    this.#made = undefined;
    this.#isListening = true;
    this.#pad = new SignaturePad(canvas, { penColor: INK, minWidth: 0.8, maxWidth: 2.4 });
    this.#pad.addEventListener('beginStroke', () => {
      const scale = WIDTH / canvas.getBoundingClientRect().width;
      this.#context.setTransform(scale, 0, 0, scale, 0, 0);
      // A stroke replaces a typed name. The pad's own `clear` would end the stroke.
      if (this.field.typed?.text.trim()) this.#context.clearRect(0, 0, WIDTH / scale, HEIGHT / scale);
      canvas.parentElement!.removeAttribute('data-empty');
    });
    this.#pad.addEventListener('endStroke', () => this.#keep());
  }

  #drawLoaded(): unknown {
    return typeof this.field.value === 'string' ? drawPicture(this.#value, this.t(pickerWords.signed), WIDTH) : nothing;
  }

  protected override drawAnswer(): unknown {
    return this.#value && html`<div class="df-paper">${this.#drawLoaded()}</div>`;
  }

  protected drawInput(): unknown {
    const { field, uid } = this;
    const { editable } = field;
    const clear = (): void => (field.edit(undefined), this.focus());
    return html`
      <div class="df-control df-signature" role="group" tabindex=${field.readonly && !field.disabled ? -1 : nothing}>
        <div class="df-paper">
          <span aria-hidden="true">${editable ? this.t(pickerWords.signHere) : nothing}</span>
          <canvas class="df-pad" width=${WIDTH} height=${HEIGHT} role="img" aria-label=${this.t(this.#value ? pickerWords.signed : pickerWords.unsigned)} ?hidden=${this.#isLoaded}></canvas>
          ${this.#isLoaded ? this.#drawLoaded() : nothing}
        </div>
        <label for="${uid}-t" ?hidden=${field.readonly}>${this.t(pickerWords.typeName)}</label>
        <div class="df-box" ?hidden=${field.readonly}><input id="${uid}-t" class="df-control" autocomplete="off" spellcheck="false" aria-describedby="${uid}-n" aria-invalid=${field.invalid} ?disabled=${field.disabled} @input=${this.#write}></div>
      </div>
      ${editable && this.#value ? html`<button type="button" class="df-link df-clear" aria-describedby="${uid}-l" @click=${clear}>${this.t(words.clear)}</button>` : nothing}`;
  }

  protected override syncInput(group: HTMLElement): void {
    const { editable, typed } = this.field;
    const canvas = group.querySelector('canvas')!;
    if (canvas !== this.#canvas) {
      this.#start(canvas);
      // A new canvas is blank, so what the last one made is now a picture.
      if (this.#value) this.requestUpdate();
    }
    if (this.#made && this.#made !== this.#value) this.#made = void this.#wipe();
    if (editable !== this.#isListening) this.#pad![editable ? 'on' : 'off']();
    this.#isListening = editable;
    canvas.parentElement!.toggleAttribute('data-empty', !this.#value);
    showText(group.querySelector('input')!, typed?.text ?? '');
  }
}
