/** The element of the `duration` type. */
import { TextBox } from '../../controls/text/text-box.js';
import type { Parsed } from '../../view/parsed.js';
import { readDuration } from '../../view/read-duration.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { durationAttributes } from './attributes.js';

/** Hours, minutes and seconds, typed into one box. */
export default class Duration extends TextBox {
  protected override parse(text: string): Parsed {
    return readDuration(text, this.services.locale.value.lang);
  }

  /** A finished duration shows how it was read. */
  protected override left(): void {
    const { cell, typed } = this.field;
    if (typed && !typed.issue && !this.matches(':focus-within')) cell!.typed = undefined;
    super.left();
  }

  protected override get inputAttributes(): Attributes {
    return durationAttributes(this.field.spec);
  }
}
