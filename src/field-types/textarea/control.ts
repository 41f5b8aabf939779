/** The element of the `textarea` type. */
import { TextBox } from '../../controls/text/text-box.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { drawAreaBox } from '../../view/templates/box.js';
import { areaAttributes, USUAL_ROWS } from './attributes.js';

/** Text of several lines. */
export default class Textarea extends TextBox {
  /** A textarea reports every line end as a line feed. */
  protected override format(value: unknown): string {
    return super.format(value).replace(/\r\n?/g, '\n');
  }

  protected override drawInput(): unknown {
    return drawAreaBox(this.drawStart(), this.drawEnd(), this.onInput);
  }

  protected override get inputAttributes(): Attributes {
    return areaAttributes(this.field.spec);
  }

  protected override syncInput(input: HTMLElement): void {
    const { rows = USUAL_ROWS, maxRows } = this.field.spec;
    super.syncInput(input);
    if (!maxRows) return;
    input.style.minHeight = `${rows}lh`;
    input.style.maxHeight = maxRows > 0 ? `${maxRows}lh` : '';
  }
}
