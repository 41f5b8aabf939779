import { html } from 'lit';
import { TextBox } from '../../controls/text/text-box.js';
import { structureWords } from '../../i18n/en/structure.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { FieldState } from '../../model/field-state.js';
import { isLine } from '../../view/columns.js';
import { drawAlone } from '../containers/alone.js';
import { defineInner } from '../containers/define.js';
import { Collection, COLLECTION_SHEETS } from '../list/collection.js';
import styles from './map.css';

/** `<df-map-key>` is the box in which an entry's key is typed. */
class Key extends TextBox {
  protected override get name(): string {
    return this.field.spec.label || this.t(structureWords.key);
  }

  protected override get isLabelled(): boolean {
    return true;
  }

  protected override get inputAttributes(): Record<string, string> {
    return { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' };
  }
}

defineInner('df-map-key', Key);

/** Values under keys that a person chooses. */
export default class MapElement extends Collection<Entries> {
  static override sheets = [...COLLECTION_SHEETS, styles];

  get rows(): readonly FieldState[] {
    return this.model.entries.value;
  }

  protected get fallbackName(): string {
    return this.t(structureWords.entry);
  }

  nameOf(_entry: FieldState, index: number): string {
    return this.t(structureWords.numbered, { name: this.itemName, position: index + 1 });
  }

  protected override focusRow(entry: FieldState): Promise<boolean> {
    return this.services.focusField(this.model.keyOf(entry));
  }

  drawRow(entry: FieldState, index: number): unknown {
    return html`
      <df-map-key .field=${this.model.keyOf(entry)}></df-map-key>
      ${drawAlone(this.services, entry)}
      <div class="df-row-tools">${this.drawRemove(entry, this.nameOf(entry, index))}</div>`;
  }

  protected drawRows(rows: unknown): unknown {
    const { item } = this.model;
    if (!isLine(item)) return html`<div class="df-cards df-entries">${rows}</div>`;
    return html`
      <div class="df-lines df-pairs" ?data-tools=${this.offers('remove')}>
        <div class="df-pairs-head" aria-hidden="true">
          <span class="df-label">${this.field.spec.keyLabel || this.t(structureWords.key)}</span>
          <span class="df-label">${item.label || this.t(structureWords.value)}</span>
        </div>
        ${rows}
      </div>`;
  }
}
