/** The markup of a checkbox or a switch, in the element and on a server. */
import { html, type TemplateResult } from 'lit-html';
import type { Listener } from '../../view/templates/box.js';

/** `beside` is the field's label or, where it has one, its caption. */
export const drawCheck = (icon: unknown, beside: unknown, onChange?: Listener): TemplateResult =>
  html`<div class="df-check"><input type="checkbox" class="df-control" @change=${onChange}>${icon}${beside}</div>`;
