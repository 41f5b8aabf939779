/** `<df-clear>`, the cross in a text box that is `clearable`. Few are, so it is loaded on demand. */
import { drawClearTool } from '../clear-tool.js';
import type { Control } from '../control.js';
import { PROPERTY, SignalElement } from '../signal-element.js';
import styles from './clear.css';

/** Empties the field of its `control`. */
export default class ClearElement extends SignalElement {
  static override sheets = [styles];
  static override properties = { control: PROPERTY };

  declare control: Control;

  protected override render(): unknown {
    return drawClearTool(this.control);
  }
}
