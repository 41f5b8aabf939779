import { html } from 'lit';
import type { FieldState } from '../../model/field-state.js';
import { depthOf, levelOf } from '../../view/outline.js';

/** A heading one level below those above `field`. It is no `<h3>`, which the page's own styles would reach. */
export function drawHeading(field: FieldState, content: unknown, isViewed: boolean): unknown {
  const depth = depthOf(field, isViewed);
  return html`<span class="df-title" role="heading" aria-level=${levelOf(field, depth)} data-depth=${Math.min(depth, 2)}>${content}</span>`;
}
