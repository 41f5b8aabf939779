import { html, nothing } from 'lit';
import { words } from '../i18n/en/form.js';
import type { Control } from './control.js';

/** A button that empties the field, for the controls that can't be emptied otherwise. It needs `clear-button.css`. */
export function drawClear(control: Control): unknown {
  const { field, uid, services } = control;
  if (!field.editable || field.value === undefined || (field.required && !field.spec.clearable)) return nothing;
  const clear = (): void => (field.edit(undefined), control.focus());
  return html`<button type="button" class="df-link df-clear" aria-describedby="${uid}-l" @click=${clear}>${services.locale.value.text(words.clear)}</button>`;
}
