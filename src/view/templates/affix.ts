/** A currency or a unit in a box, beside the text. */
import { html, nothing } from 'lit-html';
import type { Drawn } from './basics.js';

/** Nothing for no text. It is styled by `controls/text/affix.css`. */
export const drawAffix = (text?: string): Drawn => (text ? html`<span class="df-affix">${text}</span>` : nothing);
