/** The element of the `rating` type. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import clearStyles from '../../controls/clear-button.css';
import { drawClear } from '../../controls/clear-button.js';
import { Control } from '../../controls/control.js';
import { asText } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { controlWords } from '../../i18n/en/controls.js';
import { glyph } from '../../view/templates/basics.js';
import styles from './rating.css';

const STAR = 'm12 3 2.8 5.8 6.2.9-4.5 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3L3 9.7l6.2-.9Z';
const USUAL_STARS = 5;
const MOST_STARS = 20;

/** Stars from 1 to `max`. Its `options`, if any, give each star a value and a caption. */
export default class Rating extends Control {
  static override sheets = [clearStyles, styles];

  protected override readonly isGroup = true;

  get #stars(): Option[] {
    const { options, max = USUAL_STARS } = this.field.spec;
    if (options) return options.slice(0, MOST_STARS);
    return Array.from({ length: Math.min(Number(max), MOST_STARS) }, (_, index) => ({ value: index + 1 }));
  }

  /** The index of the star that is the answer, or -1. */
  get #picked(): number {
    const text = asText(this.field.value);
    return this.#stars.findIndex(({ value }) => asText(value) === text);
  }

  /** Radio buttons can't be read-only, so a refused click is taken back. */
  #pick(value: unknown): void {
    if (this.field.editable) this.field.edit(value);
    else this.requestUpdate();
  }

  protected override drawAnswer(): string {
    const { value } = this.field;
    if (value == null) return '';
    const label = this.#stars[this.#picked]?.label;
    if (label != null) return label;
    return typeof value === 'object' ? asText(value) : this.t(controlWords.rated, { value, max: this.#stars.length });
  }

  #drawStar({ value, label }: Option, index: number, picked: number): unknown {
    return html`
      <label ?data-lit=${index <= picked}>
        <input type="radio" name=${this.uid} .checked=${live(index === picked)} @change=${() => this.#pick(value)}>
        ${glyph(STAR)}
        <span class="df-unseen">${label ?? this.t(controlWords.stars, { count: index + 1 })}</span>
      </label>`;
  }

  protected drawInput(): unknown {
    const stars = this.#stars;
    const picked = this.#picked;
    // An answer that is none of the stars is shown as text.
    const caption = picked < 0 ? asText(this.field.value) : stars[picked]!.label;
    return html`
      <fieldset class="df-control df-rating" role="radiogroup">
        ${this.icon()}
        ${stars.map((star, index) => this.#drawStar(star, index, picked))}
        ${caption ? html`<span class="df-hint">${caption}</span>` : nothing}
      </fieldset>
      ${drawClear(this)}`;
  }
}
