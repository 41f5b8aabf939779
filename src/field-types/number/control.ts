import { asText } from '../../definition/data.js';
import { readNumber, signsOf } from '../../i18n/numbers.js';
import { error } from '../../model/issue.js';
import { exactly, isNumeric, shift, tidy } from '../../model/rules/decimal.js';
import type { Attributes } from '../../controls/dom.js';
import { TextBox, type Parsed } from '../../controls/text/text-box.js';

/** A text box, as a native number input hides unreadable text from scripts and ignores the page's language. */
export default class NumberBox extends TextBox {
  constructor() {
    super();
    this.addEventListener('keydown', this.#step);
  }

  protected get language(): string {
    return this.services.locale.value.lang;
  }

  /** The power of ten between the value and its text. */
  protected get scale(): number {
    return 0;
  }

  protected override parse(text: string): Parsed {
    if (!text.trim()) return { value: undefined };
    const digits = readNumber(text, this.language);
    return isNumeric(digits)
      ? { value: exactly(shift(digits, -this.scale)) }
      : { issue: error(this.field.spec.type === 'integer' ? 'integer' : 'number') };
  }

  protected override format(value: unknown): string {
    return isNumeric(value) ? shift(value).replace('.', signsOf(this.language).decimal) : asText(value);
  }

  /** Text that was typed in another language would be misread in this one. */
  protected override get text(): string {
    const { typed, value } = this.field;
    const parsed = typed && this.parse(typed.text);
    return parsed && (typed.issue || ('value' in parsed && asText(parsed.value) === asText(value)))
      ? typed.text
      : this.format(value);
  }

  protected override drawAnswer(): string {
    return this.format(this.field.value);
  }

  protected override get inputAttributes(): Attributes {
    const { type, min, inputMode, autocomplete = 'off' } = this.field.spec;
    // A phone's number pad has no minus.
    return {
      type: 'text',
      dir: 'ltr',
      autocomplete,
      inputmode: inputMode ?? (+min! >= 0 && (type === 'integer' ? 'numeric' : 'decimal')),
    };
  }

  #step(event: KeyboardEvent): void {
    const { field } = this;
    const value = field.value ?? 0;
    const direction = +(event.key === 'ArrowUp') - +(event.key === 'ArrowDown');
    if (
      !direction ||
      !field.editable ||
      field.typed?.issue ||
      !isNumeric(value) ||
      typeof exactly(shift(value)) === 'string'
    )
      return;
    event.preventDefault();
    const { min = -Infinity, max = Infinity, step = 10 ** -this.scale, increment = step } = field.spec;
    field.edit(Math.min(Math.max(tidy(+value + direction * increment), +min), +max));
  }
}
