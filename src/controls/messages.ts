import { html, nothing, type TemplateResult } from 'lit';
import { words } from '../i18n/en/form.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import { textOf } from '../view/wording.js';

export const retryButton = (locale: Locale, retry?: () => void, key = words.retry): unknown =>
  retry ? html` <button type="button" class="df-link" @click=${retry}>${locale.text(key)}</button>` : nothing;

/** The messages that a field shows now. */
export const messagesOf = (field: FieldState, locale: Locale): TemplateResult[] =>
  field.messages.map(
    (issue) =>
      html`<p class="df-message" data-severity=${issue.severity}><span>${textOf(issue, locale, field)}${retryButton(locale, issue.retry)}</span></p>`,
  );
