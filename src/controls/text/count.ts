/** `<df-count>`, which is loaded for the forms that have a `counter`. */
import type { Field } from '../../definition/types.js';
import { drawCount } from '../../view/templates/count.js';
import { InnerElement } from '../inner-element.js';
import { PROPERTY } from '../signal-element.js';
import styles from './count.css';

/** Says how many characters are left, under a box. */
export default class Count extends InnerElement {
  static override sheets = [styles];
  static override properties = { spec: PROPERTY, text: PROPERTY };

  declare spec: Field;
  declare text: string;

  protected override render(): unknown {
    return drawCount(this.text, this.spec, this.services.locale.value);
  }
}
