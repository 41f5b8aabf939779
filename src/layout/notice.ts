import { html, nothing } from 'lit';
import { FieldElement } from '../controls/field-element.js';
import { messagesOf } from '../controls/messages.js';
import { surroundWords } from '../i18n/en/surround.js';
import { drawFields } from './fields.js';

/** Stands in the place of a field that can't be drawn. The fields inside a container are drawn all the same. */
export default class Notice extends FieldElement {
  protected draw(): unknown {
    const { field, services } = this;
    const children = field.children.value;
    return html`
      <p class="df-notice"><strong>${field.spec.label}</strong> ${this.t(surroundWords.fault)} <span class="df-hint" lang="en">${field.spec.fault}</span></p>
      ${messagesOf(field, services.locale.value)}
      ${children.length ? drawFields(services, children) : nothing}`;
  }
}
