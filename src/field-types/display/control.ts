/** The element of the `display` type. */
import { Control } from '../../controls/control.js';
import { displayText } from '../../view/display-text.js';
import styles from './display.css';
import { drawDisplay } from './template.js';

/** A value as text that follows it, and can't be edited. */
export default class Display extends Control {
  static override sheets = [styles];

  protected override drawAnswer(): string {
    return displayText(this.field, this.services.locale.value);
  }

  protected drawInput(): unknown {
    return drawDisplay(this.icon(), this.drawAnswer());
  }
}
