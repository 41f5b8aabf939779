/** The element of the `signature` type. */
import { html, nothing } from 'lit';
import SignaturePad from 'signature_pad';
import clearStyles from '../../controls/clear-button.css';
import { drawFieldButton } from '../../controls/clear-button.js';
import { clearAnswer } from '../../controls/clear-tool.js';
import { Control } from '../../controls/control.js';
import { showText } from '../../controls/dom.js';
import { drawPicture } from '../../controls/picture/picture.js';
import { asText } from '../../definition/data.js';
import { words } from '../../i18n/en/form.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import styles from './signature.css';
import { drawSignature } from './template.js';

// The image has one size, and dark ink, whatever the screen and the theme.
const WIDTH = 900;
const HEIGHT = 300;
const INK = '#14213d';

const NAME_FONTS = '"Segoe Script", "Snell Roundhand", "Apple Chancery", cursive, serif';
const NAME_SIZE = 110;
const NAME_WIDTH = WIDTH * 0.85;
const NAME_BASELINE = HEIGHT * 0.66;

/** Writes a name as if by hand, smaller where it would not fit. */
function paintName(context: CanvasRenderingContext2D, name: string): void {
  context.font = `italic ${NAME_SIZE}px ${NAME_FONTS}`;
  const scale = Math.min(NAME_WIDTH / context.measureText(name).width, 1);
  context.font = `italic ${NAME_SIZE * scale}px ${NAME_FONTS}`;
  context.fillStyle = INK;
  context.textAlign = 'center';
  context.fillText(name, WIDTH / 2, NAME_BASELINE);
}

/** A signature as a PNG data URL: drawn, or made from a typed name. */
export default class Signature extends Control {
  static override sheets = [clearStyles, styles];

  protected override readonly isGroup = true;
  #canvas?: HTMLCanvasElement;
  #pad?: SignaturePad;
  #isPadOn = true;
  /** The value that the canvas shows. Any other was loaded, and is shown as a picture until it is replaced. */
  #canvasValue?: string;

  get #value(): string {
    return asText(this.field.value);
  }

  get #isLoaded(): boolean {
    return !!this.#value && this.#value !== this.#canvasValue;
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

  /** Makes what the canvas shows the answer. */
  #takeCanvas(typedName = ''): void {
    this.#canvasValue = this.#canvas!.toDataURL();
    this.field.edit(this.#canvasValue, { text: typedName });
  }

  #takeName({ target }: Event): void {
    const { value: text } = target as HTMLInputElement;
    const name = text.trim();
    this.#wipe();
    if (!name) return this.field.edit(undefined, { text });
    paintName(this.#context, name);
    this.#takeCanvas(text);
  }

  #startPad(canvas: HTMLCanvasElement): void {
    this.#pad?.off();
    this.#canvas = canvas;
    this.#canvasValue = undefined;
    this.#isPadOn = true;
    this.#pad = new SignaturePad(canvas, { penColor: INK, minWidth: 0.8, maxWidth: 2.4 });
    this.#pad.addEventListener('beginStroke', () => this.#beginStroke(canvas));
    this.#pad.addEventListener('endStroke', () => this.#takeCanvas());
  }

  #beginStroke(canvas: HTMLCanvasElement): void {
    // The pad draws in the pixels of the screen.
    const scale = WIDTH / canvas.getBoundingClientRect().width;
    this.#context.setTransform(scale, 0, 0, scale, 0, 0);
    // A stroke replaces a typed name. The pad's own `clear` would end the stroke.
    if (this.field.typed?.text.trim()) this.#context.clearRect(0, 0, WIDTH / scale, HEIGHT / scale);
    canvas.parentElement!.removeAttribute('data-empty');
  }

  #switchPad(isOn: boolean): void {
    if (isOn === this.#isPadOn) return;
    this.#isPadOn = isOn;
    if (isOn) this.#pad!.on();
    else this.#pad!.off();
  }

  #drawLoaded(): unknown {
    return typeof this.field.value === 'string' ? drawPicture(this.#value, this.t(pickerWords.signed), WIDTH) : nothing;
  }

  protected override drawAnswer(): unknown {
    return this.#value && html`<div class="df-paper">${this.#drawLoaded()}</div>`;
  }

  #drawPaper(): unknown {
    return html`
      <div class="df-paper">
        <span aria-hidden="true">${this.field.editable ? this.t(pickerWords.signHere) : nothing}</span>
        <canvas
          class="df-pad"
          width=${WIDTH}
          height=${HEIGHT}
          role="img"
          aria-label=${this.t(this.#value ? pickerWords.signed : pickerWords.unsigned)}
          ?hidden=${this.#isLoaded}
        ></canvas>
        ${this.#isLoaded ? this.#drawLoaded() : nothing}
      </div>`;
  }

  protected drawInput(): unknown {
    const { field, uid } = this;
    const id = `${uid}-t`;
    const template = html`<input
      id=${id}
      class="df-control"
      autocomplete="off"
      spellcheck="false"
      aria-describedby="${uid}-n"
      aria-invalid=${field.invalid}
      ?disabled=${field.disabled}
      @input=${this.#takeName}
    >`;
    return html`
      ${drawSignature(field, this.services.locale.value, { paper: this.#drawPaper(), nameInput: { id, template } })}
      ${field.editable && this.#value ? drawFieldButton(this, words.clear, () => clearAnswer(this)) : nothing}`;
  }

  protected override syncInput(group: HTMLElement): void {
    const { editable, typed } = this.field;
    const canvas = group.querySelector('canvas')!;
    if (canvas !== this.#canvas) {
      this.#startPad(canvas);
      // A new canvas is blank, so what the last one made is now a picture.
      if (this.#value) this.requestUpdate();
    }
    if (this.#canvasValue && this.#canvasValue !== this.#value) {
      this.#wipe();
      this.#canvasValue = undefined;
    }
    this.#switchPad(editable);
    canvas.parentElement!.toggleAttribute('data-empty', !this.#value);
    showText(group.querySelector('input')!, typed?.text ?? '');
  }
}
