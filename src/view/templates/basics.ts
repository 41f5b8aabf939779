/** The small templates that many others are made of, in an element and on a server alike. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { safeAddress } from '../../definition/address.js';
import type { Field } from '../../definition/types.js';
import { words } from '../../i18n/en/form.js';
import type { Locale } from '../../i18n/locale.js';
import type { FieldState } from '../../model/field-state.js';
import type { Issue } from '../../model/issue.js';
import { textOf } from '../wording.js';

/** A template, or Lit's `nothing`. */
export type Drawn = TemplateResult | typeof nothing;

/** A small line drawing, from an SVG path on a grid of 24. Screen readers pass over it. */
export const glyph = (path: string): TemplateResult =>
  html`<svg class="df-glyph" viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;

/**
 * The Lucide icon of that name, if there is a name. Only a script can draw it, so a server holds its room with
 * the `icon` of `server/html/` instead: a shared template takes the drawn icon as a parameter.
 */
export const icon = (name?: string): Drawn => (name ? html`<df-svg-icon name=${name}></df-svg-icon>` : nothing);

/** The star after the label of a required field. Screen readers learn that from the input, and pass over it. */
export const requiredStar = (isRequired: boolean | undefined): Drawn =>
  isRequired ? html`<span class="df-required" aria-hidden="true">*</span>` : nothing;

/** The messages that a field shows now. `drawRemedy` may end each with a button, which needs a script. */
export function drawMessages(
  field: FieldState,
  locale: Locale,
  drawRemedy?: (issue: Issue) => unknown,
): TemplateResult[] {
  return field.messages.map((issue) => {
    const text = textOf(issue, locale, field);
    return html`<p class="df-message" data-severity=${issue.severity}><span>${text}${drawRemedy?.(issue)}</span></p>`;
  });
}

/** A field's description and help. The link to its `helpUrl` ends the last of them, unless it `standsAlone`. */
export function drawHints(
  { description, help, helpUrl }: Field,
  locale: Locale,
  standsAlone = false,
): TemplateResult[] {
  const address = safeAddress(helpUrl);
  const hints = [description, help].filter(Boolean);
  if (address && (standsAlone || !hints.length)) hints.push('');
  const link = address
    ? html` <a href=${address} target="_blank" rel="noopener">${locale.text(words.more)}</a>`
    : nothing;
  return hints.map((text, index) => html`<p class="df-hint">${text}${index === hints.length - 1 ? link : nothing}</p>`);
}
