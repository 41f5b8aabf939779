import { html } from 'lit/html.js';
import type { Field } from '../../definition/types.js';
import { countText } from '../../view/count-text.js';
import type { Services } from '../services.js';
import { SignalElement } from '../signal-element.js';
import styles from './count.css';

/** How many characters are left, under a box with a `counter`. */
export default class Count extends SignalElement {
  static override sheets = [styles];
  static override properties = ['services', 'spec', 'text'];

  declare services: Services;
  declare spec: Field;
  declare text: string;

  protected override render(): unknown {
    const text = countText(this.text, this.spec, this.services.locale.value);
    return text && html`<p class="df-hint df-count">${text}</p>`;
  }
}
