import { html, nothing } from 'lit';
import type { Services } from '../controls/services.js';
import { retryButton } from '../controls/messages.js';
import { PROPERTY } from '../controls/signal-element.js';
import { surroundWords } from '../i18n/en/surround.js';
import type { Finding } from '../model/findings.js';
import { isError } from '../model/issue.js';
import { nameOf } from '../view/outline.js';
import { textOf } from '../view/wording.js';
import styles from './summary.css';
import { InnerElement } from '../controls/inner-element.js';

/** More links than this help nobody, and are slow to draw. */
const MOST = 50;

function drawFinding(services: Services, { field, issue, path }: Finding): unknown {
  const locale = services.locale.value;
  const text = textOf(issue, locale, field);
  if (!field)
    return html`<li>${path && `${path.slice(1)}: `}${text}${retryButton(locale, issue.retry, issue.remedy)}</li>`;
  const follow = (event: Event): void => (event.preventDefault(), void services.focusField(field));
  const name = nameOf(field);
  return html`<li><a href="#${services.elements.get(field)?.uid}" @click=${follow}>${name ? html`<strong>${name}:</strong> ` : nothing}${text}</a></li>`;
}

function drawSummary(services: Services, findings: readonly Finding[]): unknown {
  const errors = findings.filter(({ issue }) => isError(issue));
  const others = findings.filter(({ issue }) => !isError(issue));
  return html`
    ${
      errors.length
        ? html`
      <div class="df-summary" role="alert" aria-atomic="false" tabindex="-1">
        <p>${services.locale.value.text(surroundWords.summary, { count: errors.length })}</p>
        <ul>${errors.slice(0, MOST).map((finding) => drawFinding(services, finding))}</ul>
      </div>`
        : nothing
    }
    ${others.length ? html`<div class="df-summary" data-severity="info" role="status"><ul>${others.map((finding) => drawFinding(services, finding))}</ul></div>` : nothing}`;
}

/** The errors of a refused submit, and every message that has no field to stand at. */
export default class Summary extends InnerElement {
  static override sheets = [styles];
  static override properties = { findings: PROPERTY };

  declare findings: readonly Finding[];

  protected override render(): unknown {
    return drawSummary(this.services, this.findings);
  }
}
