import { html } from 'lit';
import { displayText } from '../../view/display-text.js';
import { Control } from '../../controls/control.js';
import type { Attributes } from '../../controls/dom.js';
import styles from './display.css';

/** A value as text that follows it, and can't be edited. */
export default class Display extends Control {
  static override sheets = [styles];

  protected override drawAnswer(): string {
    return displayText(this.field, this.services.locale.value);
  }

  protected drawInput(): unknown {
    return html`<output class="df-control df-answer" tabindex="-1">${this.icon()}${this.drawAnswer() || '–'}</output>`;
  }

  protected override get inputAttributes(): Attributes {
    // It would otherwise be read out at every key that changes it.
    return { 'aria-live': 'off' };
  }
}
