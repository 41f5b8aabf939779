import { html, nothing } from 'lit/html.js';
import type { Field } from '../../definition/types.js';
import type { Host } from '../host.js';

/** A field's tooltip, if it has one. Its element loads on demand. */
export const drawTooltip = (host: Host, { tooltip, tooltipSide }: Field): unknown =>
  tooltip ? html`<df-tooltip .text=${tooltip} .side=${tooltipSide} .host=${host}></df-tooltip>` : nothing;
