import { html } from 'lit';
import type { Field } from '../../definition/types.js';
import { countText } from '../../view/count-text.js';
import { PROPERTY } from '../signal-element.js';
import styles from './count.css';
import { InnerElement } from '../inner-element.js';

/** How many characters are left, under a box with a `counter`. */
export default class Count extends InnerElement {
  static override sheets = [styles];
  static override properties = { spec: PROPERTY, text: PROPERTY };

  declare spec: Field;
  declare text: string;

  protected override render(): unknown {
    const text = countText(this.text, this.spec, this.services.locale.value);
    return text && html`<p class="df-hint df-count">${text}</p>`;
  }
}
