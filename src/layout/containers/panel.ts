import { html, nothing } from 'lit';
import { glyph } from '../../controls/dom.js';
import { headingOf } from '../../view/outline.js';
import { drawErrorMark, showsErrors } from './errors.js';
import Group from './group.js';
import styles from './panel.css';
import { PART_SHEETS } from './part.js';

/** A card that folds away. Without a heading there is nothing to press, and so it stays open. */
export default class Panel extends Group {
  static override sheets = [...PART_SHEETS, styles];

  #started?: HTMLDetailsElement;

  get #details(): HTMLDetailsElement | null {
    return this.querySelector(':scope > details');
  }

  protected override drawOpen(tools: unknown): unknown {
    const { field } = this;
    const heading = headingOf(field);
    if (!heading) return super.drawOpen(tools);
    const mark = showsErrors(field) ? drawErrorMark(this.services.locale.value) : nothing;
    return html`
      <details class="df-panel" data-look="boxed">
        <summary>${this.drawTitle(heading, mark)}${glyph('m6 9 6 6 6-6')}</summary>
        ${tools}${this.drawTooltip()}${this.drawNotes()}
        <div class="df-inner">${this.drawBody()}</div>
      </details>`;
  }

  protected override drawn(): void {
    super.drawn();
    const details = this.#details;
    // From then on, it is the person's to open and close.
    if (details && details !== this.#started)
      (this.#started = details).open = !this.field.spec.collapsed || !!this.closest('df-review');
  }

  override reveal(): void {
    this.#details?.toggleAttribute('open', true);
  }
}
