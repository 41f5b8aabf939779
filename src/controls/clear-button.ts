/** The worded button at a field's corner, for controls that can't be emptied otherwise. It needs `clear-button.css`. */
import { html, nothing } from 'lit';
import { words } from '../i18n/en/form.js';
import { clearAnswer } from './clear-tool.js';
import type { Control } from './control.js';

/** A button that looks like a link, and is described by the field's label. `key` names its words in the catalogue. */
export function drawFieldButton(control: Control, key: string, press: () => void): unknown {
  return html`<button
    type="button"
    class="df-link df-clear"
    aria-describedby="${control.uid}-l"
    @click=${press}
  >${control.services.locale.value.text(key)}</button>`;
}

/** "Clear", while the field has an answer that may be taken back. */
export function drawClear(control: Control): unknown {
  const { field } = control;
  if (!field.editable || field.value === undefined || (field.required && !field.spec.clearable)) return nothing;
  return drawFieldButton(control, words.clear, () => clearAnswer(control));
}
