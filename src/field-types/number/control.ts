/** The element of the `number` and `integer` types. */
import { TextBox } from '../../controls/text/text-box.js';
import { asText } from '../../definition/data.js';
import { addInSteps, compare, isNumeric } from '../../model/rules/decimal.js';
import type { Parsed } from '../../view/parsed.js';
import { plainNumberText, readPlainNumber } from '../../view/plain-number.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { numberAttributes } from './attributes.js';

const DIRECTIONS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

/** A number that is typed in the page's language, or stepped with the arrow keys. */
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
    return readPlainNumber(text, this.language, { scale: this.scale, isWhole: this.field.type.isWhole });
  }

  protected override format(value: unknown): string {
    return plainNumberText(value, this.language);
  }

  /** Typed text stays only while it still stands for the value: in another language it would be misread. */
  protected override get text(): string {
    const { typed, value } = this.field;
    if (!typed) return this.format(value);
    const parsed = this.parse(typed.text);
    const standsForValue = 'value' in parsed && asText(parsed.value) === asText(value);
    return typed.issue || standsForValue ? typed.text : this.format(value);
  }

  protected override drawAnswer(): string {
    return this.format(this.field.value);
  }

  protected override get inputAttributes(): Attributes {
    return numberAttributes(this.field);
  }

  #step(event: KeyboardEvent): void {
    const { field } = this;
    const value = field.value ?? 0;
    const direction = DIRECTIONS[event.key];
    if (!direction || !field.editable || field.typed?.issue || !isNumeric(value)) return;
    event.preventDefault();
    const { min, max, step = field.type.isWhole ? 1 : 0, increment = step || 10 ** -this.scale } = field.spec;
    const base = isNumeric(min) ? min : 0;
    let next = addInSteps(value, direction * Math.max(increment, step), step, base);
    if (isNumeric(max) && compare(next, max) > 0) next = addInSteps(max, 0, step, base);
    field.edit(isNumeric(min) && compare(next, min) < 0 ? Number(min) : next);
  }
}
