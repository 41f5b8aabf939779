/** What stands in the place of a field that can't be drawn. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { surroundWords } from '../../../i18n/en/surround.js';
import type { FieldState } from '../../../model/field-state.js';
import type { Surface } from './surface.js';

/** Names the field and its fault. The fields inside a container are drawn all the same. */
export function drawNotice(surface: Surface, field: FieldState): TemplateResult {
  const { label, fault } = field.spec;
  const children = field.children.value;
  return html`
    <p class="df-notice">
      <strong>${label}</strong> ${surface.locale.text(surroundWords.fault)}
      <span class="df-hint" lang="en">${fault}</span>
    </p>
    ${surface.drawMessages(field)}
    ${children.length ? surface.drawFields(children) : nothing}`;
}
