/** The element of a `panel`. */
import { drawPanel } from '../../view/templates/layout/panel.js';
import GroupElement from './group.js';
import styles from './panel.css';
import { PART_SHEETS } from './part.js';

/** A card that folds away. */
export default class PanelElement extends GroupElement {
  static override sheets = [...PART_SHEETS, styles];

  /** The `<details>` that has been given its first state. From then on, it is the person's to open and close. */
  #preparedDetails?: HTMLDetailsElement;

  get #details(): HTMLDetailsElement | null {
    return this.querySelector(':scope > details');
  }

  protected override drawOpen(tools: unknown): unknown {
    return drawPanel(this.view, tools);
  }

  protected override drawn(): void {
    super.drawn();
    const details = this.#details;
    if (!details || details === this.#preparedDetails) return;
    this.#preparedDetails = details;
    details.open = !this.field.spec.collapsed || !!this.closest('df-review');
  }

  override reveal(): void {
    this.#details?.toggleAttribute('open', true);
  }
}
