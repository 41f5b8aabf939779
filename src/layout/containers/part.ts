/** The base of the elements that draw a part, which is a field that holds other fields. */
import { FieldElement } from '../../controls/field-element.js';
import { isInline } from '../../view/outline.js';
import { PART_CLASSES, type PartView } from '../../view/templates/layout/frame.js';
import type { Surface } from '../../view/templates/layout/surface.js';
import buttonStyles from '../button.css';
import { keepFocusIn } from '../keep-focus.js';
import { LiveSurface } from '../live-surface.js';
import styles from './part.css';

/** The stylesheets that every part needs. */
export const PART_SHEETS = [buttonStyles, styles];

/** Where focus may land in a part, best first. */
const LANDINGS = [
  ':is(.df-control,.df-control input):not(output,[tabindex="-1"])',
  '.df-add',
  'summary,button,a[href],[tabindex="0"]',
  '[tabindex]',
];

/** Hands the focus on to what is inside it, and tells its field when a person has left all of that. */
export abstract class PartElement extends FieldElement {
  static override sheets = PART_SHEETS;

  constructor() {
    super();
    this.addEventListener('focusout', (event) => this.#onFocusOut(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    keepFocusIn(this);
  }

  protected override get classes(): string {
    return PART_CLASSES;
  }

  protected get surface(): Surface {
    return new LiveSurface(this.services);
  }

  /** What the shared templates need to draw this part. */
  protected get view(): PartView {
    return { surface: this.surface, field: this.field, id: this.uid };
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

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    const hasOwnValue = this.field.cell && !isInline(this.field);
    if (!hasOwnValue || this.contains(relatedTarget as Node)) return;
    // Focus also goes for a moment when a row is moved or removed, and when the window is left.
    setTimeout(() => {
      if (this.isConnected && !this.matches(':focus-within')) this.services.afterPress(() => this.field.leave());
    });
  }
}
