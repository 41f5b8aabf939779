import { html } from 'lit';
import { isNumeric } from '../../model/rules/decimal.js';
import { words } from '../../i18n/en/form.js';
import { answerText } from '../../view/number-text.js';
import clearStyles from '../../controls/clear-button.css';
import { drawClear } from '../../controls/clear-button.js';
import { Control } from '../../controls/control.js';
import type { Attributes } from '../../controls/dom.js';
import styles from './slider.css';

export default class Slider extends Control {
  static override sheets = [clearStyles, styles];

  protected override drawAnswer(): string {
    return answerText(this.field.value, this.field.spec, this.services.locale.value.lang);
  }

  get #range(): { min: number; max: number } {
    const { min = 0, max = 100 } = this.field.spec;
    return { min: +min, max: +max };
  }

  #take({ target }: Event): void {
    if (this.field.editable) this.field.edit((target as HTMLInputElement).valueAsNumber);
    else this.requestUpdate();
  }

  /** An unanswered slider rests at its start, where picking that value moves nothing and fires no `input`. */
  #takeStart(event: Event): void {
    if (this.field.value == null && (event.type === 'click' || /^(Home|Arrow)/.test((event as KeyboardEvent).key)))
      this.#take(event);
  }

  protected drawInput(): unknown {
    return html`
      <div class="df-slider" ?data-empty=${this.field.value == null}>
        ${this.icon()}
        <input class="df-control" type="range" @input=${this.#take} @click=${this.#takeStart} @keyup=${this.#takeStart}>
        <span class="df-slider-value" aria-hidden="true">${this.drawAnswer() || '–'}</span>
      </div>
      ${drawClear(this)}`;
  }

  protected override get inputAttributes(): Attributes {
    const { min, max } = this.#range;
    const { step, increment = step ?? (max - min > 2 ? 1 : 0.01) } = this.field.spec;
    return {
      min,
      max,
      step: increment,
      'aria-valuetext': this.drawAnswer() || this.t(words.unanswered),
      'aria-required': false,
    };
  }

  protected override syncInput(input: HTMLElement): void {
    const { value } = this.field;
    const { min, max } = this.#range;
    const slider = input as HTMLInputElement;
    slider.value = String(isNumeric(value) ? value : min);
    slider.style.setProperty('--_filled', String((slider.valueAsNumber - min) / (max - min) || 0));
  }
}
