/** Asks for a tooltip without importing its element, which few forms need. */
import { html, nothing } from 'lit';
import type { Field } from '../../definition/types.js';
import type { Services } from '../services.js';

/** A field's tooltip, if it has one. Its element loads on demand. */
export const drawTooltip = (services: Services, { tooltip, tooltipSide }: Field): unknown =>
  tooltip ? html`<df-tooltip .text=${tooltip} .side=${tooltipSide}></df-tooltip>` : nothing;
