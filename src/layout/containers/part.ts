import { html, nothing } from 'lit';
import { FieldElement } from '../../controls/field-element.js';
import { messagesOf } from '../../controls/messages.js';
import { drawTooltip } from '../../controls/tooltip/draw.js';
import { safeAddress } from '../../definition/address.js';
import { words } from '../../i18n/en/form.js';
import { headingOf, isInline, isNamedAbove } from '../../view/outline.js';
import buttons from '../button.css';
import { keepFocusIn } from '../keep-focus.js';
import { drawHeading } from './heading.js';
import styles from './part.css';

export const PART_SHEETS = [buttons, styles];

/** Where focus may land in a part, best first. */
const LANDINGS = [
  ':is(.df-control,.df-control input):not(output,[tabindex="-1"])',
  '.df-add',
  'summary,button,a[href],[tabindex="0"]',
  '[tabindex]',
];

/** The frame of a field that holds other fields: its heading, its help and its own messages. */
export abstract class Part extends FieldElement {
  static override sheets = PART_SHEETS;

  constructor() {
    super();
    this.addEventListener('focusout', ({ relatedTarget }) => {
      if (!this.field.cell || isInline(this.field) || this.contains(relatedTarget as Node)) return;
      // Focus also goes for a moment when a row is moved or removed, and when the window is left.
      setTimeout(
        () => this.isConnected && !this.matches(':focus-within') && this.services.afterPress(() => this.field.leave()),
      );
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    keepFocusIn(this);
  }

  protected override get classes(): string {
    return 'df-wide df-part';
  }

  /** Whether to offer what changes the answers. A disabled part offers it, disabled. */
  protected get isEdited(): boolean {
    return !this.services.viewing.value && !this.field.readonly;
  }

  protected drawTitle(text: string, mark: unknown = nothing): unknown {
    const { field } = this;
    const star =
      field.required && !this.services.viewing.value
        ? html`<span class="df-required" aria-hidden="true">*</span>`
        : nothing;
    return drawHeading(field, html`${this.icon()}<span>${text}${star}</span>${mark}`, this.services.viewing.value);
  }

  protected drawTooltip(): unknown {
    return drawTooltip(this.services, this.field.spec);
  }

  protected drawNotes(): unknown {
    const { field } = this;
    const { description, help, helpUrl } = field.spec;
    const address = safeAddress(helpUrl);
    const hints: unknown[] = [
      description,
      help,
      address && html`<a href=${address} target="_blank" rel="noopener">${this.t(words.more)}</a>`,
    ];
    return html`<div class="df-part-notes" id="${this.uid}-n" aria-live="polite">${[
      ...hints.filter((hint) => hint).map((hint) => html`<p class="df-hint">${hint}</p>`),
      ...messagesOf(field, this.services.locale.value),
    ]}</div>`;
  }

  /** The body under its heading and notes. `tools` stand at the end of the heading's line. */
  protected drawFrame(body: unknown, look?: 'nested' | 'boxed' | 'section', tools: unknown = nothing): unknown {
    const { field } = this;
    const heading = headingOf(field);
    const unseen = isNamedAbove(field) ? undefined : field.spec.label;
    return html`
      <fieldset class="df-frame" tabindex="-1" data-look=${look ?? nothing} aria-describedby="${this.uid}-n" ?data-invalid=${field.invalid}>
        ${heading ? html`<legend>${this.drawTitle(heading)}${this.drawTooltip()}</legend>` : [unseen ? html`<legend class="df-unseen">${unseen}</legend>` : nothing, this.drawTooltip()]}
        ${tools}${this.drawNotes()}
        <div class="df-inner">${body}</div>
      </fieldset>`;
  }

  override focus(options?: FocusOptions): void {
    // Some can't take it, as they are disabled or on a closed page.
    for (const landing of LANDINGS) {
      for (const candidate of this.querySelectorAll<HTMLElement>(landing)) {
        candidate.focus(options);
        // `:focus` matches nothing while the window is in the background.
        if ((this.getRootNode() as Document).activeElement === candidate) return;
      }
    }
  }
}
