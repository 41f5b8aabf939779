/** The element of the `date`, `time` and `datetime` types. */
import { html } from 'lit';
import { Control } from '../../controls/control.js';
import { holdsFocus, setAttributes, showText } from '../../controls/dom.js';
import { asText, isEmpty } from '../../definition/data.js';
import { error } from '../../model/issue.js';
import { readTime } from '../../model/rules/time.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { shortYearIssue, withoutZeroSeconds } from '../../view/time-text.js';
import { isUnreadableTime, nativeType, needsSeconds, timeLimits } from './attributes.js';

/** A native date, time or datetime input. */
export default class DateTime extends Control {
  /** Once seconds are shown they stay during an edit, so that the input does not change under a person's hands. */
  #hasSeconds = false;
  #wasHalfTyped = false;

  /** The value as a native input spells it, if it can be read. */
  get #time(): string | undefined {
    return readTime(this.field.spec.type, this.field.value);
  }

  /** A native input gives no text until all its parts are filled in. */
  get #isHalfTyped(): boolean {
    const { typed } = this.field;
    return !!typed?.issue && !typed.text;
  }

  get #text(): string {
    const { typed, value } = this.field;
    if (typed) return typed.text;
    const time = this.#time;
    if (time === undefined) return asText(value);
    return this.#hasSeconds ? time : withoutZeroSeconds(time);
  }

  protected override drawAnswer(): string {
    const time = this.#time;
    return time ? this.services.locale.value.time(time, this.field.spec.dateFormat) : asText(this.field.value);
  }

  #take(event: Event): void {
    const { field } = this;
    const { value: text, validity } = event.target as HTMLInputElement;
    const isHalfTyped = validity.badInput;
    const isNews =
      event.type === 'input' || isHalfTyped !== this.#isHalfTyped || (event.type === 'change' && text !== this.#text);
    if (!isNews) return;
    const { type } = field.spec;
    const issue = isHalfTyped ? error(type) : shortYearIssue(text);
    field.edit(issue ? undefined : (readTime(type, text) ?? text), { text, issue });
  }

  /** The usual box with two more listeners, as a half-typed date fires no `input`. */
  protected drawInput(): unknown {
    return html`<div class="df-box">${this.icon()}<input
      class="df-control"
      @input=${this.#take}
      @change=${this.#take}
      @keyup=${this.#take}
      @blur=${this.#take}
    ></div>`;
  }

  protected override get inputAttributes(): Attributes {
    const { spec } = this.field;
    return timeLimits(spec.type, spec);
  }

  protected override syncInput(element: HTMLElement): void {
    const input = element as HTMLInputElement;
    const { value, typed, spec } = this.field;
    const isHalfTyped = this.#isHalfTyped;
    this.#hasSeconds = needsSeconds(spec.type, spec, value) || (this.#hasSeconds && (!!typed || holdsFocus(this)));
    // To WebKit a half-typed date is empty already, so it goes only if a whole one replaces it first.
    if (this.#wasHalfTyped && !typed) input.valueAsNumber = 0;
    setAttributes(input, {
      type: isUnreadableTime(spec.type, value) ? 'text' : nativeType(spec.type),
      step: this.#hasSeconds && 1,
      'data-empty': isEmpty(value) && !typed?.issue,
    });
    this.#wasHalfTyped = isHalfTyped;
    if (!isHalfTyped) showText(input, this.#text);
  }
}
