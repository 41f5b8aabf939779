/** The element of the `number` and `integer` types. */
import { TextBox } from '../../controls/text/text-box.js';
import { asText } from '../../definition/data.js';
import { exactly, isNumeric, shift, tidy } from '../../model/rules/decimal.js';
import type { Parsed } from '../../view/parsed.js';
import { plainNumberText, readPlainNumber } from '../../view/plain-number.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { numberAttributes } from './attributes.js';

const DIRECTIONS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

/** Arithmetic would round a number that has more digits than JavaScript's own can hold. */
const canBeStepped = (value: unknown): boolean => isNumeric(value) && typeof exactly(shift(value)) === 'number';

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
    if (!direction || !field.editable || field.typed?.issue || !canBeStepped(value)) return;
    event.preventDefault();
    const { min = -Infinity, max = Infinity, step = 10 ** -this.scale, increment = step } = field.spec;
    const stepped = tidy(Number(value) + direction * increment);
    field.edit(Math.min(Math.max(stepped, Number(min)), Number(max)));
  }
}
