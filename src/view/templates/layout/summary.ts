/** The lists above a form: the errors of a refused submit, and the messages that have no field to stand at. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { surroundWords } from '../../../i18n/en/surround.js';
import type { Locale } from '../../../i18n/locale.js';
import type { FieldState } from '../../../model/field-state.js';
import type { Finding } from '../../../model/findings.js';
import { isError, type Issue } from '../../../model/issue.js';
import { nameOf } from '../../outline.js';
import { textOf } from '../../wording.js';

/** More links than this help nobody, and are slow to draw. */
const MOST_ERRORS = 50;

/** How a summary leads on to its fields. */
export interface SummaryOptions {
  locale: Locale;
  /** The id that the link to a field names. */
  idOf(field: FieldState): string | undefined;
  /** Takes a click on that link, where the browser is not to follow it. */
  onFollow?(event: Event, field: FieldState): void;
  /** Ends a message that has no field with a button, such as one that tries again. */
  drawRemedy?(issue: Issue): unknown;
  /** Whether the errors take the focus as the page loads. */
  autofocus?: boolean;
}

function drawFinding({ field, issue, path }: Finding, options: SummaryOptions): TemplateResult {
  const text = textOf(issue, options.locale, field);
  if (!field) {
    const place = path && `${path.slice(1)}: `;
    return html`<li>${place}${text}${options.drawRemedy?.(issue)}</li>`;
  }
  const name = nameOf(field);
  const lead = name ? html`<strong>${name}:</strong> ` : nothing;
  const follow = (event: Event): void => options.onFollow?.(event, field);
  return html`<li><a href="#${options.idOf(field)}" @click=${follow}>${lead}${text}</a></li>`;
}

function drawErrors(errors: readonly Finding[], options: SummaryOptions): TemplateResult {
  return html`
    <div class="df-summary" role="alert" aria-atomic="false" tabindex="-1" ?autofocus=${options.autofocus}>
      <p>${options.locale.text(surroundWords.summary, { count: errors.length })}</p>
      <ul>${errors.slice(0, MOST_ERRORS).map((finding) => drawFinding(finding, options))}</ul>
    </div>`;
}

function drawOthers(others: readonly Finding[], options: SummaryOptions): TemplateResult {
  return html`
    <div class="df-summary" data-severity="info" role="status">
      <ul>${others.map((finding) => drawFinding(finding, options))}</ul>
    </div>`;
}

/** An alert with the errors, and under it a status with the other messages. One that would be empty is left out. */
export function drawSummary(findings: readonly Finding[], options: SummaryOptions): TemplateResult {
  const errors = findings.filter(({ issue }) => isError(issue));
  const others = findings.filter(({ issue }) => !isError(issue));
  return html`
    ${errors.length ? drawErrors(errors, options) : nothing}
    ${others.length ? drawOthers(others, options) : nothing}`;
}
