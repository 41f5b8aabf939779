/** The base of the elements of a list and a map. */
import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { html } from 'lit';
import { redraw } from '../../controls/signal-element.js';
import { structureWords } from '../../i18n/en/structure.js';
import type { List } from '../../model/features/structure/list.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { FieldState } from '../../model/field-state.js';
import { drawCollection } from '../../view/templates/layout/collection.js';
import { isEdited } from '../../view/templates/layout/surface.js';
import type { RowTool } from '../../view/templates/layout/tools.js';
import { defineInner } from '../containers/define.js';
import { focusInside } from '../containers/focus.js';
import GroupElement from '../containers/group.js';
import { PART_SHEETS, PartElement } from '../containers/part.js';
import { drawUndo } from '../containers/undo.js';
import { calls } from '../live-surface.js';
import { firstCellOf } from '../paste/target.js';
import styles from './collection.css';
import { ListRowElement, ListRowsElement, type RowSource } from './rows.js';

defineInner('df-list-row', ListRowElement);
defineInner('df-list-rows', ListRowsElement);
// A row with several fields is a group. The definition doesn't name that type, so the loader may not have defined it.
defineInner('df-group', class extends GroupElement {});

/** The stylesheets that a list and a map both need. */
export const COLLECTION_SHEETS = [...PART_SHEETS, styles];

/** Rows that are added, removed and brought back. It announces each change, and moves the focus along. */
export abstract class CollectionElement<Structure extends List | Entries> extends PartElement implements RowSource {
  static override sheets = COLLECTION_SHEETS;

  /** What `shared` has worked out. It is kept by field, as new metadata gives the element another. */
  readonly #sharedByField = new WeakMap<FieldState, Map<string, ReadonlySignal<unknown>>>();
  /** The form's revision after the last removal. Until the next edit, the offer to undo it stays on screen. */
  readonly #removedAt = signal(-1);
  /** What went wrong with the last paste, which is shown until the form's next revision. */
  readonly #pasteNote = signal<{ text: string; revision: number } | undefined>(undefined);

  constructor() {
    super();
    // Ahead of the control, which would take all the cells as its own text.
    this.addEventListener('paste', (event) => this.#onPaste(event), { capture: true });
  }

  abstract get rows(): readonly FieldState[];
  abstract drawRow(row: FieldState, index: number): unknown;
  abstract nameOf(row: FieldState, index: number): string;
  /** The word for any one row. */
  protected abstract get itemName(): string;
  /** Puts the drawn rows under their headings. */
  protected abstract drawRows(rows: unknown): unknown;

  /** The model's operations on the rows. */
  protected get structure(): Structure {
    return this.field.structure as Structure;
  }

  protected get rowElements(): ListRowElement[] {
    return this.querySelector<ListRowsElement>('df-list-rows')?.elements ?? [];
  }

  protected draw(): unknown {
    const { field, structure, view } = this;
    const removal = isEdited(view.surface, field) ? structure.removals.last : undefined;
    const add = (): void => this.enterRow(structure.add(), structureWords.added);
    const undo = (): void => this.enterRow(structure.undo()!, structureWords.restored);
    const note = this.shared('note', () => {
      const last = this.#pasteNote.value;
      return last && last.revision === field.form.revision.value ? last.text : undefined;
    });
    const isUndoFresh = removal && this.shared('fresh', () => this.#removedAt.value === field.form.revision.value);
    return drawCollection(view, {
      rows: this.drawRows(html`<df-list-rows .source=${this} .field=${field}></df-list-rows>`),
      itemName: this.itemName,
      addEffect: () => calls(add),
      undo: removal && drawUndo(view, removal.name, structure.can('undo'), undo),
      note,
      isFresh: isUndoFresh || !!note,
    });
  }

  #onPaste(event: ClipboardEvent): void {
    // The clipboard can be read only during the event.
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const start = firstCellOf(this.field, event.target as Element, text);
    if (!start) return;
    event.preventDefault();
    event.stopPropagation();
    this.services.waitFor(this.#paste(start, text));
  }

  async #paste(start: FieldState, text: string): Promise<void> {
    const module = await import('../paste/paste.js').catch(() => undefined);
    const pasted = module?.pasteCells(this.field, start, text, this.services.locale.value);
    const leftOut = pasted?.leftOut ? this.t(structureWords.notPasted, { number: pasted.leftOut }) : '';
    const note = pasted ? leftOut : this.t(structureWords.pasteFailed);
    const done = pasted ? this.t(structureWords.pasted, { number: pasted.rows }) : '';
    this.#pasteNote.value = { text: note, revision: this.field.form.revision.peek() };
    this.services.announce(`${done} ${note}`.trim());
  }

  /** Works something out once for each `key`. The rows that ask are drawn again only when the result changes. */
  protected shared<Result>(key: string, work: () => Result): Result {
    let results = this.#sharedByField.get(this.field);
    if (!results) {
      results = new Map();
      this.#sharedByField.set(this.field, results);
    }
    if (!results.has(key)) results.set(key, computed(work));
    return results.get(key)!.value as Result;
  }

  /** Focuses the first of these buttons of a row that is enabled, and says whether there was one. */
  protected focusTool(index: number, ...tools: RowTool[]): boolean {
    redraw();
    const row = this.rowElements[index];
    for (const tool of tools) {
      const button = row?.querySelector<HTMLElement>(`:scope > .df-row-tools > [data-tool=${tool}]:enabled`);
      if (!button) continue;
      button.focus();
      return true;
    }
    return false;
  }

  /** Announces a row that has come, and takes the focus there. */
  protected enterRow(row: FieldState, messageKey: string): void {
    this.services.announce(this.t(messageKey, { name: this.nameOf(row, this.rows.indexOf(row)) }));
    void this.focusRow(row);
  }

  protected focusRow(row: FieldState): Promise<boolean> {
    return focusInside(this.services, row);
  }

  /** Removes a row. The focus goes to the same button of the nearest row, or else to one under the rows. */
  protected removeRow(row: FieldState, name: string): void {
    const index = this.rows.indexOf(row);
    this.structure.remove(row, name);
    this.#removedAt.value = this.field.form.revision.peek();
    this.services.announce(this.t(structureWords.removed, { name }));
    if (this.focusTool(Math.min(index, this.rows.length - 1), 'remove')) return;
    this.querySelector<HTMLElement>(':scope > * > .df-inner > .df-more button:enabled')?.focus();
  }
}
