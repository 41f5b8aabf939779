/** The top of a form. */
import { html, nothing, type TemplateResult } from 'lit-html';
import type { Definition } from '../../../definition/types.js';
import type { Surface } from './surface.js';

/** The form's title and description, with the drawn `actions` beside them. */
export function drawHeader(surface: Surface, definition: Definition, actions: unknown): TemplateResult {
  const { title, description, icon } = definition;
  const heading = title ? html`<h2>${surface.drawIcon(icon)}${title}</h2>` : nothing;
  const paragraph = description ? html`<p>${description}</p>` : nothing;
  return html`<div class="df-header"><div>${heading}${paragraph}</div>${actions}</div>`;
}
