/** The element of the `switch` type. */
import type { Attributes } from '../../view/templates/attributes.js';
import Checkbox from './checkbox.js';
import styles from './switch.css';

/** A checkbox that looks like a switch, and is announced as one. */
export default class Switch extends Checkbox {
  static override sheets = [styles];

  protected override get inputAttributes(): Attributes {
    return { ...super.inputAttributes, role: 'switch' };
  }
}
