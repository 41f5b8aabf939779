/** The notice that stands in the place of something whose code could not be fetched. */
import { html, nothing, type TemplateResult } from 'lit';
import { words } from '../i18n/en/form.js';
import type { Locale } from '../i18n/locale.js';
import { retryButton } from './messages.js';

/** An alert with a button that calls `retry`. `label` names what is missing, such as a field. */
export function drawLoadFailure(locale: Locale, retry: () => void, label?: string): TemplateResult {
  const name = label ? html`<strong>${label}</strong> ` : nothing;
  const text = locale.text(words.loadFailed);
  return html`<p class="df-notice" role="alert">${name}${text}${retryButton(locale, retry)}</p>`;
}
