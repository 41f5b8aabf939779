/** The cross in a box that empties its field. */
import { html, nothing } from 'lit';
import { words } from '../i18n/en/form.js';
import { glyph } from '../view/templates/basics.js';
import type { Control } from './control.js';
import { CROSS } from './dom.js';

/** Empties a field, and moves the focus to it from the button, which is about to go. */
export function clearAnswer(control: Control): void {
  control.field.edit(undefined);
  control.focus();
}

/** The button with the cross. A `tabindex` of -1 keeps Tab from stopping at it. */
export function drawClearTool(control: Control, tabindex?: number): unknown {
  const text = control.services.locale.value.text(words.clear);
  return html`<button
    type="button"
    class="df-tool"
    tabindex=${tabindex ?? nothing}
    aria-describedby="${control.uid}-l"
    @click=${() => clearAnswer(control)}
  >${glyph(CROSS)}<span class="df-unseen">${text}</span></button>`;
}
