import { html, nothing } from 'lit';
import { asText } from '../../definition/data.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import { isColor, readRgba, toCss, toHex, type Rgba } from '../../model/features/answers/color.js';
import { error } from '../../model/issue.js';
import { showText, type Attributes } from '../../controls/dom.js';
import { TextBox, type Parsed } from '../../controls/text/text-box.js';
import styles from './color.css';

let pixel: OffscreenCanvasRenderingContext2D | undefined;

/** The channels of any CSS colour, as the browser paints it. */
function resolve(text: string): Rgba | undefined {
  const plain = readRgba(text);
  if (plain || !isColor(text) || !CSS.supports('color', text)) return plain;
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = text;
  pixel.fillRect(0, 0, 1, 1);
  const [r = 0, g = 0, b = 0, a = 0] = pixel.getImageData(0, 0, 1, 1).data;
  return readRgba(pixel.fillStyle) ?? { r, g, b, a: Math.round(a / 2.55) / 100 };
}

/** A colour as CSS text, beside the browser's own picker. */
export default class Color extends TextBox {
  static override sheets = [styles];

  get #hasOpacity(): boolean {
    return this.field.spec.valueFormat === 'rgba';
  }

  /** From the text, as a black with no opacity is stored as no colour. */
  get #color(): Rgba | undefined {
    return resolve(this.field.typed && !this.field.value ? this.text.trim() : asText(this.field.value));
  }

  protected override parse(typed: string): Parsed {
    const text = typed.trim().replace(/^[\da-f]{6}$/i, '#$&');
    const color = resolve(text);
    if (text && !color) return { issue: error('color') };
    return { value: color && this.#hasOpacity ? toCss(color) : text };
  }

  #pick({ target }: Event): void {
    const { value } = target as HTMLInputElement;
    // A colour that could not be seen would look like no pick at all.
    if (this.field.editable) this.take(toCss({ ...readRgba(value)!, a: (this.#hasOpacity && this.#color?.a) || 1 }));
  }

  #fade({ target }: Event): void {
    this.take(toCss({ r: 0, g: 0, b: 0, ...this.#color, a: (target as HTMLInputElement).valueAsNumber / 100 }));
  }

  protected override drawAnswer(): unknown {
    return this.text && html`<span class="df-swatch"></span>${this.text}`;
  }

  protected override drawStart(): unknown {
    return html`<span class="df-swatch"><input type="color" aria-label=${this.t(pickerWords.color)} aria-describedby="${this.uid}-l" ?disabled=${!this.field.editable} @input=${this.#pick} @change=${this.#pick}></span>`;
  }

  protected override drawInput(): unknown {
    const share = (): string =>
      (this.#color?.a ?? 1).toLocaleString(this.services.locale.value.lang, { style: 'percent' });
    return html`
      ${super.drawInput()}
      ${
        this.#hasOpacity
          ? html`
        <div class="df-opacity">
          <label for="${this.uid}-o">${this.t(pickerWords.opacity)}</label>
          <input id="${this.uid}-o" type="range" aria-describedby="${this.uid}-l" aria-valuetext=${share()} ?disabled=${!this.field.editable} @input=${this.#fade}>
          <span aria-hidden="true">${share()}</span>
        </div>`
          : nothing
      }`;
  }

  protected override get inputAttributes(): Attributes {
    const { autocomplete = 'off' } = this.field.spec;
    return { type: 'text', autocomplete, dir: 'ltr', spellcheck: 'false', autocapitalize: 'none' };
  }

  protected override drawn(): void {
    const color = this.#color;
    const swatch = this.querySelector<HTMLElement>('.df-swatch');
    const [picker, opacity] = this.querySelectorAll<HTMLInputElement>('[type=color],[type=range]');
    super.drawn();
    swatch?.style.setProperty('--_color', color ? toCss(color) : null);
    swatch?.toggleAttribute('data-empty', !color);
    // A picker fires nothing for the colour that it has, so an empty one rests just beside black.
    if (picker) showText(picker, color ? toHex(color) : '#000001');
    if (opacity) showText(opacity, String(Math.round((color?.a ?? 1) * 100)));
  }
}
