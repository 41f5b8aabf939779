import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { asText } from '../../definition/data.js';
import { controlWords } from '../../i18n/en/controls.js';
import clearStyles from '../../controls/clear-button.css';
import { drawClear } from '../../controls/clear-button.js';
import { Control } from '../../controls/control.js';
import { glyph } from '../../controls/dom.js';
import styles from './rating.css';

const STAR = 'm12 3 2.8 5.8 6.2.9-4.5 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3L3 9.7l6.2-.9Z';
const MOST = 20;

/** Stars from 1 to `max`. Its `options`, if any, give each star a value and a caption. */
export default class Rating extends Control {
  static override sheets = [clearStyles, styles];
  protected override readonly isGroup = true;

  get #stars(): { value: unknown; label?: string }[] {
    const { options, max = 5 } = this.field.spec;
    return (
      options?.slice(0, MOST) ?? Array.from({ length: Math.min(+max, MOST) }, (_, index) => ({ value: index + 1 }))
    );
  }

  get #picked(): number {
    const text = asText(this.field.value);
    return this.#stars.findIndex(({ value }) => asText(value) === text);
  }

  protected override drawAnswer(): string {
    const { value } = this.field;
    const label = this.#stars[this.#picked]?.label;
    return value == null
      ? ''
      : (label ??
          (typeof value === 'object' ? asText(value) : this.t(controlWords.rated, { value, max: this.#stars.length })));
  }

  protected drawInput(): unknown {
    const { field } = this;
    const picked = this.#picked;
    const pick = (value: unknown): void => (field.editable ? field.edit(value) : this.requestUpdate());
    const caption = picked < 0 ? asText(field.value) : this.#stars[picked]!.label;
    return html`
      <fieldset class="df-control df-rating" role="radiogroup">
        ${this.icon()}
        ${this.#stars.map(
          ({ value, label }, index) => html`
          <label ?data-lit=${index <= picked}>
            <input type="radio" name=${this.uid} .checked=${live(index === picked)} @change=${() => pick(value)}>
            ${glyph(STAR)}
            <span class="df-unseen">${label ?? this.t(controlWords.stars, { count: index + 1 })}</span>
          </label>`,
        )}
        ${caption ? html`<span class="df-hint">${caption}</span>` : nothing}
      </fieldset>
      ${drawClear(this)}`;
  }
}
