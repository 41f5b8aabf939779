import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { redraw } from '../../controls/signal-element.js';
import { structureWords } from '../../i18n/en/structure.js';
import type { List } from '../../model/features/structure/list.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { FieldState } from '../../model/field-state.js';
import { inSentence } from '../../view/outline.js';
import { drawAdd, drawTool, drawUndo, type Tool } from '../containers/buttons.js';
import { defineInner } from '../containers/define.js';
import { focusInside } from '../containers/focus.js';
import Group from '../containers/group.js';
import { Part, PART_SHEETS } from '../containers/part.js';
import styles from './collection.css';
import './rows.js';
import type { RowElement, Rows, RowSource } from './rows.js';

// A row of fields is a group that the definition doesn't name, and so nobody has loaded.
defineInner('df-group', class extends Group {});

export const COLLECTION_SHEETS = [...PART_SHEETS, styles];

/** What a list and a map share: rows that are added, removed and brought back. */
export abstract class Collection<Model extends List | Entries> extends Part implements RowSource {
  static override sheets = COLLECTION_SHEETS;

  readonly #facts = new WeakMap<FieldState, Map<string, ReadonlySignal<unknown>>>();
  /** The form's revision after the last removal. Until the next edit, the offer to undo it stays on screen. */
  readonly #removedAt = signal(-1);

  abstract get rows(): readonly FieldState[];
  abstract drawRow(row: FieldState, index: number): unknown;
  abstract nameOf(row: FieldState, index: number): string;
  /** What one row is called where the definition doesn't say. */
  protected abstract get fallbackName(): string;
  /** The rows, with what stands above them. */
  protected abstract drawRows(rows: unknown): unknown;

  protected get model(): Model {
    return this.field.structure as Model;
  }

  protected get itemName(): string {
    return this.field.spec.itemLabel || this.fallbackName;
  }

  protected get rowElements(): RowElement[] {
    return this.querySelector<Rows>('df-list-rows')?.elements ?? [];
  }

  /** Works something out once for all rows, which are then drawn again only when the result changes. */
  protected shared<T>(name: string, work: () => T): T {
    const facts = this.#facts.get(this.field) ?? this.#facts.set(this.field, new Map()).get(this.field)!;
    if (!facts.has(name)) facts.set(name, computed(work));
    return facts.get(name)!.value as T;
  }

  protected offers(operation: 'add' | 'remove' | 'move' | 'duplicate'): boolean {
    return this.isEdited && !this.field.spec.lock?.includes(operation);
  }

  protected drawTool(tool: Tool, name: string, isEnabled: boolean, press: () => void): unknown {
    const locale = this.services.locale.value;
    return drawTool(locale, tool, inSentence(name, locale.lang), isEnabled, press);
  }

  protected drawRemove(row: FieldState, name: string): unknown {
    return this.offers('remove')
      ? this.drawTool(
          'remove',
          name,
          this.shared('remove', () => this.model.can('remove')),
          () => this.#remove(row, name),
        )
      : nothing;
  }

  /** Focuses the first of these buttons of a row that is enabled. */
  protected focusTool(index: number, ...tools: Tool[]): boolean {
    redraw();
    const buttons = tools.map((tool) =>
      this.rowElements[index]?.querySelector<HTMLButtonElement>(`:scope > .df-row-tools > [data-tool=${tool}]:enabled`),
    );
    const button = buttons.find((found) => found);
    button?.focus();
    return !!button;
  }

  /** Announces a row that has come, and takes the focus there. */
  protected arrived(row: FieldState, message: string): void {
    this.services.announce(this.t(message, { name: this.nameOf(row, this.rows.indexOf(row)) }));
    void this.focusRow(row);
  }

  protected focusRow(row: FieldState): Promise<boolean> {
    return focusInside(this.services, row);
  }

  #remove(row: FieldState, name: string): void {
    const index = this.rows.indexOf(row);
    this.model.remove(row, name);
    this.#removedAt.value = this.field.form.revision.peek();
    this.services.announce(this.t(structureWords.removed, { name }));
    if (this.focusTool(Math.min(index, this.rows.length - 1), 'remove')) return;
    this.querySelector<HTMLElement>(':scope > * > .df-inner > .df-more button:enabled')?.focus();
  }

  #drawAdd(): unknown {
    const { field, model } = this;
    const { label, itemLabel, max } = field.spec;
    const name = inSentence(this.itemName, this.services.locale.value.lang);
    // Several buttons that all say "Add item" would be told apart by sight alone.
    const text = html`${this.t(structureWords.add, { name })}${label && !itemLabel ? html`<span class="df-unseen">: ${label}</span>` : nothing}`;
    const isFull = field.editable && !model.can('add');
    return html`
      ${drawAdd(text, model.can('add'), () => this.arrived(model.add(), structureWords.added))}
      ${isFull ? html`<p class="df-hint">${this.t(structureWords.full, { max })}</p>` : nothing}`;
  }

  #drawMore(): unknown {
    const { model, field } = this;
    const removed = this.isEdited ? model.removals.last : undefined;
    const canAdd = this.offers('add');
    if (!removed && !canAdd)
      return this.rows.length ? nothing : html`<p class="df-hint df-none">${this.t(structureWords.empty)}</p>`;
    const isFresh = !!removed && this.shared('fresh', () => this.#removedAt.value === field.form.revision.value);
    return html`
      <div class="df-more" ?data-fresh=${isFresh}>
        ${canAdd ? this.#drawAdd() : nothing}
        ${removed ? drawUndo(this.services.locale.value, `${this.uid}-u`, removed.name, model.can('undo'), () => this.arrived(model.undo()!, structureWords.restored)) : nothing}
      </div>`;
  }

  protected draw(): unknown {
    const rows = html`<df-list-rows .source=${this} .field=${this.field}></df-list-rows>`;
    return this.drawFrame(
      html`<div class="df-collection" ?hidden=${!this.rows.length}>${this.drawRows(rows)}</div>${this.#drawMore()}`,
    );
  }
}
