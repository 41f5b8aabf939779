import { readDuration } from '../../view/read-duration.js';
import type { Attributes } from '../../controls/dom.js';
import { TextBox, type Parsed } from '../../controls/text/text-box.js';

export default class Duration extends TextBox {
  protected override parse(typed: string): Parsed {
    return readDuration(typed);
  }

  protected override get inputAttributes(): Attributes {
    const { placeholder = 'hh:mm:ss', autocomplete = 'off', inputMode } = this.field.spec;
    return { type: 'text', placeholder, autocomplete, inputmode: inputMode, dir: 'ltr' };
  }
}
