/** The element of a `map`. */
import { html } from 'lit';
import { holdsFocus } from '../../controls/dom.js';
import { TextBox } from '../../controls/text/text-box.js';
import { structureWords } from '../../i18n/en/structure.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { FieldState } from '../../model/field-state.js';
import { hasLines } from '../../view/line-ends.js';
import { entryName, mapItemName } from '../../view/row-name.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { drawAreaBox } from '../../view/templates/box.js';
import { drawEntries, drawEntry } from '../../view/templates/layout/map.js';
import { defineInner } from '../containers/define.js';
import { COLLECTION_SHEETS, CollectionElement } from '../list/collection.js';
import { calls } from '../live-surface.js';
import styles from './map.css';

/** `<df-map-key>` is the box in which an entry's key is typed. A key of several lines gets a box that keeps them. */
class MapKeyElement extends TextBox {
  #showsLines = false;

  protected override get name(): string {
    return this.field.spec.label || this.t(structureWords.key);
  }

  protected override get isLabelled(): boolean {
    return true;
  }

  protected override get inputAttributes(): Attributes {
    return { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false', 'data-grows': this.#showsLines };
  }

  protected override drawInput(): unknown {
    // The box does not change back under a person's hands.
    this.#showsLines = hasLines(this.text) || (this.#showsLines && holdsFocus(this));
    return this.#showsLines ? drawAreaBox(this.drawStart(), this.drawEnd(), this.onInput) : super.drawInput();
  }
}

defineInner('df-map-key', MapKeyElement);

/** Values under keys that a person chooses. */
export default class MapElement extends CollectionElement<Entries> {
  static override sheets = [...COLLECTION_SHEETS, styles];

  get rows(): readonly FieldState[] {
    return this.structure.entries.value;
  }

  protected get itemName(): string {
    return mapItemName(this.field, this.services.locale.value);
  }

  nameOf(_entry: FieldState, index: number): string {
    return entryName(index, this.itemName, this.services.locale.value);
  }

  drawRow(entry: FieldState, index: number): unknown {
    const name = this.nameOf(entry, index);
    const view = {
      surface: this.surface,
      owner: this.field,
      row: entry,
      name,
      // Removing is all that can be done to an entry.
      can: () => this.shared('remove', () => this.structure.can('remove')),
      effectOf: () => calls(() => this.removeRow(entry, name)),
    };
    return drawEntry(
      view,
      html`<df-map-key .services=${this.services} .field=${this.structure.keyOf(entry)}></df-map-key>`,
    );
  }

  protected drawRows(entries: unknown): unknown {
    return drawEntries(this.surface, this.field, entries);
  }

  protected override focusRow(entry: FieldState): Promise<boolean> {
    return this.services.focusField(this.structure.keyOf(entry));
  }
}
