import { html } from 'lit';
import { asText, isEmpty } from '../../definition/data.js';
import { error } from '../../model/issue.js';
import { isDay, readTime } from '../../model/rules/time.js';
import { Control } from '../../controls/control.js';
import { setAttributes, showText, type Attributes } from '../../controls/dom.js';

/** A native date, time or datetime input. */
export default class DateTime extends Control {
  /** Once seconds are shown they stay, so that the input does not change under a person's hands. */
  #hasSeconds = false;
  #wasHalfTyped = false;

  get #time(): string | undefined {
    return readTime(this.field.spec.type, this.field.value);
  }

  protected override drawAnswer(): string {
    const time = this.#time;
    return time ? this.services.locale.value.time(time, this.field.spec.dateFormat) : asText(this.field.value);
  }

  /** A half-typed date fires no `input`, so keys and blur are watched too. */
  #take({ target, type }: Event): void {
    const { field } = this;
    const {
      value: text,
      validity: { badInput },
    } = target as HTMLInputElement;
    if (type !== 'input' && badInput === !!field.typed?.issue && (type !== 'change' || text === this.#text)) return;
    const value = readTime(field.spec.type, text) ?? text;
    field.edit(value, { text, issue: badInput ? error(field.spec.type) : undefined });
  }

  get #text(): string {
    const time = this.#time;
    return (
      this.field.typed?.text ??
      (time && !this.#hasSeconds ? time.replace(/(:\d\d):00$/, '$1') : time) ??
      asText(this.field.value)
    );
  }

  protected drawInput(): unknown {
    const take = this.#take;
    return html`<div class="df-box">${this.icon()}<input class="df-control" @input=${take} @change=${take} @keyup=${take} @blur=${take}></div>`;
  }

  protected override get inputAttributes(): Attributes {
    const { type, min, max } = this.field.spec;
    const limit = (written: unknown, clock: string): string | undefined =>
      readTime(
        type,
        type === 'datetime' && isDay(written) ? `${readTime('date', written)}T${clock}` : written,
      )?.replace(/(:\d\d):\d\d$/, '$1');
    return {
      min: limit(min, '00:00'),
      // With a limit, the year takes four digits and moves on.
      max: limit(max ?? (type === 'time' ? undefined : '9999-12-31'), '23:59'),
    };
  }

  protected override syncInput(element: HTMLElement): void {
    const input = element as HTMLInputElement;
    const {
      value,
      typed,
      spec: { type, step = 60 },
    } = this.field;
    const time = this.#time;
    const isHalfTyped = !!typed?.issue;
    this.#hasSeconds ||= type !== 'date' && (step < 60 || (!!time && !time.endsWith(':00')));
    // To WebKit a half-typed date is empty already, so it goes only if a whole one replaces it first.
    if (this.#wasHalfTyped && !typed) input.valueAsNumber = 0;
    setAttributes(input, {
      // A native input would show a stored value that it can't read as no value at all.
      type: !time && !isEmpty(value) ? 'text' : type === 'datetime' ? 'datetime-local' : type,
      step: this.#hasSeconds && 1,
      'data-empty': isEmpty(value) && !isHalfTyped,
    });
    this.#wasHalfTyped = isHalfTyped;
    if (!isHalfTyped) showText(input, this.#text);
  }
}
