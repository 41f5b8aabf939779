/** The element of the `text` type. */
import { holdsFocus } from '../../controls/dom.js';
import { TextBox } from '../../controls/text/text-box.js';
import { hasLines } from '../../view/line-ends.js';
import type { Parsed } from '../../view/parsed.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { drawAreaBox } from '../../view/templates/box.js';
import { tidyAddress } from '../../view/text-format.js';
import { textAttributes } from './attributes.js';

/** One line of text. A value that has several gets a box that shows them, as an input would drop its line ends. */
export default class Text extends TextBox {
  #showsLines = false;

  protected override parse(text: string): Parsed {
    return super.parse(tidyAddress(text, this.field.spec));
  }

  protected override drawInput(): unknown {
    return this.#showsLines ? drawAreaBox(this.drawStart(), this.drawEnd(), this.onInput) : super.drawInput();
  }

  protected override get inputAttributes(): Attributes {
    return textAttributes(this.field.spec, this.#showsLines);
  }

  protected override syncInput(input: HTMLElement): void {
    super.syncInput(input);
    // The box does not change back under a person's hands.
    const showsLines = hasLines(this.text) || (this.#showsLines && holdsFocus(this));
    if (showsLines !== this.#showsLines) this.requestUpdate();
    this.#showsLines = showsLines;
  }
}
