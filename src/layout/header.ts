/** `<df-header>` stands at the top of a form. */
import { html, nothing } from 'lit';
import { InnerElement } from '../controls/inner-element.js';
import { PROPERTY } from '../controls/signal-element.js';
import type { FieldState } from '../model/field-state.js';
import { drawHeader } from '../view/templates/layout/header.js';
import styles from './header.css';
import { LiveSurface } from './live-surface.js';

/** The form's title, its description and the buttons beside them. */
export default class HeaderElement extends InnerElement {
  static override sheets = [styles];
  static override properties = { top: PROPERTY };

  /** The form's own group. */
  declare top: FieldState;

  protected override render(): unknown {
    const { definition } = this.top.form.compiled;
    const hasActions = definition.actions?.some(({ position }) => position === 'header');
    const actions = hasActions ? html`<df-actions .top=${this.top} .position=${'header'}></df-actions>` : nothing;
    return drawHeader(new LiveSurface(this.services), definition, actions);
  }
}
