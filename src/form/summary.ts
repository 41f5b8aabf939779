/** `<df-summary>` stands above a form's fields. */
import { InnerElement } from '../controls/inner-element.js';
import { retryButton } from '../controls/messages.js';
import { PROPERTY } from '../controls/signal-element.js';
import type { Finding } from '../model/findings.js';
import { drawSummary } from '../view/templates/layout/summary.js';
import styles from './summary.css';

/** The errors of a refused submit, and every message that has no field to stand at. */
export default class SummaryElement extends InnerElement {
  static override sheets = [styles];
  static override properties = { findings: PROPERTY };

  declare findings: readonly Finding[];

  protected override render(): unknown {
    const { services } = this;
    const locale = services.locale.value;
    return drawSummary(this.findings, {
      locale,
      idOf: (field) => services.elements.get(field)?.uid,
      onFollow(event, field) {
        // The browser would open no tab or step that hides the field.
        event.preventDefault();
        void services.focusField(field);
      },
      drawRemedy: (issue) => retryButton(locale, issue.retry, issue.remedy),
    });
  }
}
