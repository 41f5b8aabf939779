/** The element of the `text` type. */
import { TextBox } from '../../controls/text/text-box.js';
import type { Parsed } from '../../view/parsed.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { addressFormat } from '../../view/text-format.js';
import { textAttributes } from './attributes.js';

/** One line of text. */
export default class Text extends TextBox {
  protected override parse(text: string): Parsed {
    return super.parse(addressFormat(this.field.spec) ? text.trim() : text);
  }

  /** An input drops line ends, which would run two words together. */
  protected override format(value: unknown): string {
    return super.format(value).replace(/[\r\n]+/g, ' ');
  }

  protected override get inputAttributes(): Attributes {
    return textAttributes(this.field.spec);
  }
}
