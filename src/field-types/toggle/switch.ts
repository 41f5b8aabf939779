import type { Attributes } from '../../controls/dom.js';
import Checkbox from './checkbox.js';
import styles from './switch.css';

export default class Switch extends Checkbox {
  static override sheets = [styles];

  protected override get inputAttributes(): Attributes {
    return { ...super.inputAttributes, role: 'switch' };
  }
}
