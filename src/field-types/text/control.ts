import type { Attributes } from '../../controls/dom.js';
import { TextBox, type Parsed } from '../../controls/text/text-box.js';

export default class Text extends TextBox {
  get #format(): string | undefined {
    return /^(email|url|tel)$/.exec(this.field.spec.format ?? '')?.[0];
  }

  protected override parse(text: string): Parsed {
    return super.parse(this.#format ? text.trim() : text);
  }

  /** An input drops line ends, which would run two words together. */
  protected override format(value: unknown): string {
    return super.format(value).replace(/[\r\n]+/g, ' ');
  }

  protected override get inputAttributes(): Attributes {
    const format = this.#format;
    // Browsers rewrite the text of an email or url input and hide its caret from scripts, so those ask for the keyboard alone.
    return {
      type: format === 'tel' ? format : 'text',
      inputmode: this.field.spec.inputMode ?? format,
      autocapitalize: format && 'none',
      spellcheck: this.field.spec.spellcheck?.toString() ?? (format && 'false'),
      dir: format && 'ltr',
    };
  }
}
