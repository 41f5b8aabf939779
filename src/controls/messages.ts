/** Messages in a live form, where a button can try again what has failed. */
import { html, nothing, type TemplateResult } from 'lit';
import { words } from '../i18n/en/form.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import { drawMessages } from '../view/templates/basics.js';

/** A space and a button that calls `retry`, or nothing without one. `key` names its words in the catalogue. */
export const retryButton = (locale: Locale, retry?: () => void, key = words.retry): unknown =>
  retry ? html` <button type="button" class="df-link" @click=${retry}>${locale.text(key)}</button>` : nothing;

/** The messages that a field shows now, each with its retry if it has one. */
export const messagesOf = (field: FieldState, locale: Locale): TemplateResult[] =>
  drawMessages(field, locale, (issue) => retryButton(locale, issue.retry));
