/** The element of the `number` and `integer` types. */
import { TextBox } from '../../controls/text/text-box.js';
import { asText } from '../../definition/data.js';
import { loadChunk } from '../../definition/load-chunk.js';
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
    const direction = DIRECTIONS[event.key];
    if (!direction || event.isComposing || !field.editable) return;
    event.preventDefault();
    const { typed } = field;
    const stepped = loadChunk(() => import('./stepping.js')).then(({ stepNumber }) => {
      // What has been typed during the download comes first.
      if (!field.typed || field.typed === typed) stepNumber(field, direction, this.scale);
    });
    // After a failed download the number stays, and the next key tries again.
    this.services.waitFor(stepped.catch(() => {}));
  }
}
