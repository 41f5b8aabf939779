/** The element of the `textarea` type. */
import { TextBox } from '../../controls/text/text-box.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { drawAreaBox } from '../../view/templates/box.js';
import { areaAttributes, USUAL_ROWS } from './attributes.js';

/** Text of several lines. */
export default class Textarea extends TextBox {
  protected override drawInput(): unknown {
    return drawAreaBox(this.drawStart(), this.drawEnd(), this.onInput);
  }

  protected override get inputAttributes(): Attributes {
    return areaAttributes(this.field.spec);
  }

  protected override syncInput(input: HTMLElement): void {
    const { rows = USUAL_ROWS, maxRows = 0 } = this.field.spec;
    super.syncInput(input);
    if (!maxRows && !input.hasAttribute('style')) return;
    input.style.minHeight = maxRows ? `${rows}lh` : '';
    input.style.maxHeight = maxRows > 0 ? `${maxRows}lh` : '';
  }
}
