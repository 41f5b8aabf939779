import { html, nothing } from 'lit';
import { icon } from '../controls/dom.js';
import { PROPERTY } from '../controls/signal-element.js';
import type { FieldState } from '../model/field-state.js';
import styles from './header.css';
import { InnerElement } from '../controls/inner-element.js';

/** The form's title, its description and the buttons beside them. */
export default class Header extends InnerElement {
  static override sheets = [styles];
  static override properties = { top: PROPERTY };

  /** The form's own group. */
  declare top: FieldState;

  protected override render(): unknown {
    const { title, description, icon: iconName, actions } = this.top.form.compiled.definition;
    return html`
      <div class="df-header">
        <div>${title ? html`<h2>${icon(iconName)}${title}</h2>` : nothing}${description ? html`<p>${description}</p>` : nothing}</div>
        ${actions?.some(({ position }) => position === 'header') ? html`<df-actions .top=${this.top} .position=${'header'}></df-actions>` : nothing}
      </div>`;
  }
}
