/** Fills the rows and columns of a list or a map with a spreadsheet's cells. It is loaded at the first such paste. */
import { equal } from '../../definition/data.js';
import type { Locale } from '../../i18n/locale.js';
import type { List } from '../../model/features/structure/list.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { FieldState } from '../../model/field-state.js';
import { CellReader } from './cell-reader.js';
import { matchLabels } from './late-choices.js';
import { readCells } from './spreadsheet.js';

/** More rows in one paste would hold the page up. */
const MOST_ROWS = 1000;

/** What a paste came to. */
export interface Pasted {
  rows: number;
  /** How many cells with text in them found no field that could take it. */
  leftOut: number;
}

/** The controls of a row, in order. One that is locked, or that a condition hides, is a column all the same. */
function controlsIn(field: FieldState): FieldState[] {
  if (field.spec.hidden || field.type.hasRows) return [];
  const isControl = field.cell && field.kind !== 'structure';
  return isControl ? [field] : field.children.peek().flatMap(controlsIn);
}

/** A list or a map as rows and columns. A map's first column is its keys. */
class Grid {
  readonly #structure: List | Entries;

  constructor(readonly owner: FieldState) {
    this.#structure = owner.structure as List | Entries;
  }

  get rows(): readonly FieldState[] {
    return 'entries' in this.#structure ? this.#structure.entries.peek() : this.owner.children.peek();
  }

  columnsOf(row: FieldState): FieldState[] {
    return 'entries' in this.#structure ? [this.#structure.keyOf(row), ...controlsIn(row)] : controlsIn(row);
  }

  /** Adds rows up to a count, as far as `max` and `lock` allow. */
  growTo(count: number): void {
    const structure = this.#structure;
    if ('entries' in structure) while (this.rows.length < count && structure.can('add')) structure.add();
    else structure.growTo(count);
  }
}

/** Enters a cell's text, and says whether the field holds it now. */
function enter(field: FieldState | undefined, text: string, reader: CellReader): boolean {
  const parsed = field && reader.read(field, text);
  if (!field || !parsed) return false;
  if (!field.editable) return field.visible && 'value' in parsed && equal(parsed.value, field.value);
  // An empty cell takes an answer away, but leaves a default.
  if (!text && field.cell!.stored === undefined && !field.typed) return true;
  if ('issue' in parsed) field.edit(undefined, { text, issue: parsed.issue });
  else field.edit(parsed.value);
  field.leave();
  return true;
}

/** Pastes from the field `start` on, as one edit. Nothing happens if that has left the list or the map meanwhile. */
export function pasteCells(owner: FieldState, start: FieldState, copied: string, locale: Locale): Pasted | undefined {
  const grid = new Grid(owner);
  const firstRow = grid.rows.findIndex((row) => grid.columnsOf(row).includes(start));
  if (firstRow < 0) return undefined;
  const firstColumn = grid.columnsOf(grid.rows[firstRow]!).indexOf(start);
  const lines = readCells(copied);
  const count = Math.min(lines.length, MOST_ROWS);
  const reader = new CellReader(locale);
  const pasted = { rows: 0, leftOut: 0 };
  const remoteChoices = new Map<FieldState, string>();
  owner.form.change(owner.cell!, () => {
    grid.growTo(firstRow + count);
    const rows = grid.rows.slice(firstRow, firstRow + count);
    pasted.rows = rows.length;
    lines.forEach((texts, index) => {
      const row = rows[index];
      const fields = row ? grid.columnsOf(row).slice(firstColumn) : [];
      texts.forEach((text, column) => {
        const field = fields[column];
        const isTaken = enter(field, text, reader);
        if (!text.trim()) return;
        if (!isTaken) pasted.leftOut++;
        else if (field?.remote && field.kind === 'choice') remoteChoices.set(field, text);
      });
    });
    for (const { remote } of remoteChoices.keys()) remote!.keepAnswer();
  });
  void matchLabels(owner, remoteChoices, reader);
  return pasted;
}
