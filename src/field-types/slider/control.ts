/** The element of the `slider` type. */
import { html } from 'lit';
import { isNumeric } from '../../model/rules/decimal.js';
import { words } from '../../i18n/en/form.js';
import { answerText } from '../../view/number-text.js';
import clearStyles from '../../controls/clear-button.css';
import { drawClear } from '../../controls/clear-button.js';
import { Control } from '../../controls/control.js';
import type { Attributes } from '../../view/templates/attributes.js';
import styles from './slider.css';

const MOVING_KEYS = ['Home', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];
/** Between limits that are at most this far apart, whole steps would leave too few stops. */
const SHORT_SPAN = 2;
const FINE_STEP = 0.01;

/** A native range input, with its value beside it. It can be unanswered. */
export default class Slider extends Control {
  static override sheets = [clearStyles, styles];

  protected override drawAnswer(): string {
    return answerText(this.field.value, this.field.spec, this.services.locale.value.lang);
  }

  get #range(): { min: number; max: number } {
    const { min = 0, max = 100 } = this.field.spec;
    return { min: Number(min), max: Number(max) };
  }

  /** A range input can't be read-only, so a refused move is taken back. */
  #take({ target }: Event): void {
    if (this.field.editable) this.field.edit((target as HTMLInputElement).valueAsNumber);
    else this.requestUpdate();
  }

  /** An unanswered slider rests at its start, where picking that value moves nothing and fires no `input`. */
  #takeStart(event: Event): void {
    const isPick = event.type === 'click' || MOVING_KEYS.includes((event as KeyboardEvent).key);
    if (isPick && this.field.value == null) this.#take(event);
  }

  protected drawInput(): unknown {
    return html`
      <div class="df-slider" ?data-empty=${this.field.value == null}>
        ${this.icon()}
        <input
          class="df-control"
          type="range"
          @input=${this.#take}
          @click=${this.#takeStart}
          @keyup=${this.#takeStart}
        >
        <span class="df-slider-value" aria-hidden="true">${this.drawAnswer() || '–'}</span>
      </div>
      ${drawClear(this)}`;
  }

  protected override get inputAttributes(): Attributes {
    const { min, max } = this.#range;
    const usualStep = max - min > SHORT_SPAN ? 1 : FINE_STEP;
    const { step = usualStep, increment = step } = this.field.spec;
    return {
      min,
      max,
      step: increment,
      'aria-valuetext': this.drawAnswer() || this.t(words.unanswered),
      // ARIA has no such state for a slider.
      'aria-required': false,
    };
  }

  protected override syncInput(input: HTMLElement): void {
    const { value } = this.field;
    const { min, max } = this.#range;
    const slider = input as HTMLInputElement;
    slider.value = String(isNumeric(value) ? value : min);
    const filled = (slider.valueAsNumber - min) / (max - min) || 0;
    slider.style.setProperty('--_filled', String(filled));
  }
}
