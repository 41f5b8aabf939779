import { html, nothing } from 'lit/html.js';
import { icon } from '../controls/dom.js';
import type { Services } from '../controls/services.js';
import { SignalElement } from '../controls/signal-element.js';
import type { FieldState } from '../model/field-state.js';
import styles from './header.css';

/** The form's title, its description and the buttons beside them. */
export default class Header extends SignalElement {
  static override sheets = [styles];
  static override properties = ['services', 'top'];

  declare services: Services;
  /** The form's own group. */
  declare top: FieldState;

  protected override render(): unknown {
    const { title, description, icon: iconName, actions } = this.top.form.compiled.definition;
    return html`
      <div class="df-header">
        <div>${title ? html`<h2>${icon(iconName)}${title}</h2>` : nothing}${description ? html`<p>${description}</p>` : nothing}</div>
        ${actions?.some(({ position }) => position === 'header') ? html`<df-actions .services=${this.services} .top=${this.top} .position=${'header'}></df-actions>` : nothing}
      </div>`;
  }
}
