/** The element of the `color` type. */
import { html, nothing } from 'lit';
import { showText } from '../../controls/dom.js';
import { TextBox } from '../../controls/text/text-box.js';
import { asText } from '../../definition/data.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import { isColor, readRgba, toCss, toHex, type Rgba } from './css-color.js';
import { error } from '../../model/issue.js';
import type { Parsed } from '../../view/parsed.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { colorAttributes, hasOpacity } from './attributes.js';
import styles from './color.css';

const BARE_HEX = /^[\da-f]{6}$/i;
/** A picker fires nothing for the colour that it has, so an empty one rests just beside black. */
const NEARLY_BLACK = '#000001';
const OPAQUE_BYTE = 255;

let pixel: OffscreenCanvasRenderingContext2D | undefined;

/** The channels of any CSS colour, as the browser paints it. */
function channelsOf(text: string): Rgba | undefined {
  const plain = readRgba(text);
  if (plain || !isColor(text) || !CSS.supports('color', text)) return plain;
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = text;
  pixel.fillRect(0, 0, 1, 1);
  const [r = 0, g = 0, b = 0, alpha = 0] = pixel.getImageData(0, 0, 1, 1).data;
  const percent = Math.round((alpha / OPAQUE_BYTE) * 100);
  // The canvas's own spelling is exact, where it is one that can be read.
  return readRgba(pixel.fillStyle) ?? { r, g, b, a: percent / 100 };
}

/** A colour as CSS text, beside the browser's own picker. */
export default class Color extends TextBox {
  static override sheets = [styles];

  get #hasOpacity(): boolean {
    return hasOpacity(this.field.spec);
  }

  /** Black with no opacity is stored as no colour, so then the text is asked. */
  get #color(): Rgba | undefined {
    const { typed, value } = this.field;
    return channelsOf(typed && !value ? this.text.trim() : asText(value));
  }

  protected override parse(typed: string): Parsed {
    const text = typed.trim().replace(BARE_HEX, '#$&');
    const color = channelsOf(text);
    if (text && !color) return { issue: error('color') };
    return { value: color && this.#hasOpacity ? toCss(color) : text };
  }

  #pick({ target }: Event): void {
    if (!this.field.editable) return;
    const picked = readRgba((target as HTMLInputElement).value)!;
    // A colour that could not be seen would look like no pick at all.
    const opacity = (this.#hasOpacity && this.#color?.a) || 1;
    this.take(toCss({ ...picked, a: opacity }));
  }

  #fade({ target }: Event): void {
    const percent = (target as HTMLInputElement).valueAsNumber;
    this.take(toCss({ r: 0, g: 0, b: 0, ...this.#color, a: percent / 100 }));
  }

  protected override drawAnswer(): unknown {
    return this.text && html`<span class="df-swatch"></span>${this.text}`;
  }

  protected override drawStart(): unknown {
    return html`<span class="df-swatch"><input
      type="color"
      aria-label=${this.t(pickerWords.color)}
      aria-describedby="${this.uid}-l"
      ?disabled=${!this.field.editable}
      @input=${this.#pick}
      @change=${this.#pick}
    ></span>`;
  }

  #drawOpacity(): unknown {
    const { uid } = this;
    const percent = (this.#color?.a ?? 1).toLocaleString(this.services.locale.value.lang, { style: 'percent' });
    return html`
      <div class="df-opacity">
        <label for="${uid}-o">${this.t(pickerWords.opacity)}</label>
        <input
          id="${uid}-o"
          type="range"
          aria-describedby="${uid}-l"
          aria-valuetext=${percent}
          ?disabled=${!this.field.editable}
          @input=${this.#fade}
        >
        <span aria-hidden="true">${percent}</span>
      </div>`;
  }

  protected override drawInput(): unknown {
    return html`
      ${super.drawInput()}
      ${this.#hasOpacity ? this.#drawOpacity() : nothing}`;
  }

  protected override get inputAttributes(): Attributes {
    return colorAttributes(this.field.spec);
  }

  /** Not `syncInput`, as view mode has a swatch and no input. */
  protected override drawn(): void {
    super.drawn();
    const color = this.#color;
    const swatch = this.querySelector<HTMLElement>('.df-swatch');
    const [picker, opacity] = this.querySelectorAll<HTMLInputElement>('[type=color],[type=range]');
    swatch?.style.setProperty('--_color', color ? toCss(color) : null);
    swatch?.toggleAttribute('data-empty', !color);
    if (picker) showText(picker, color ? toHex(color) : NEARLY_BLACK);
    if (opacity) showText(opacity, String(Math.round((color?.a ?? 1) * 100)));
  }
}
