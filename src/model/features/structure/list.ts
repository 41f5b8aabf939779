/** The structure of a `list`: one live field for each row, and what a person can do with the rows. */
import type { CheckedField } from '../../../definition/check.js';
import { copy, isList } from '../../../definition/data.js';
import { Cell } from '../../cell.js';
import { FieldState } from '../../field-state.js';
import { handOn } from './memory.js';
import { Removals } from './removals.js';
import { RowCells } from './row-cells.js';
import { hasRoom, hasSpare, itemOf } from './shared.js';

/** Copies what a row's value doesn't tell: text that can't be read, and that a field was emptied of its default. */
function copyEdits(from: Cell, to: Cell): void {
  if (!from.edited) return;
  if (from.output === undefined) to.load(undefined, true);
  to.edited = true;
  to.typed = from.typed;
  for (const [key, child] of from.children ?? []) {
    const twin = to.children?.get(key);
    if (twin) copyEdits(child, twin);
  }
}

/** A list's operations. Its children are its rows. */
export class List {
  readonly item: CheckedField;
  readonly removals: Removals<{ cell: Cell; index: number }>;
  readonly #rows: RowCells;

  constructor(readonly field: FieldState) {
    const cell = field.cell!;
    this.item = itemOf(field);
    this.removals = handOn(field, () => this.removals) ?? new Removals();
    cell.rows ??= new RowCells(cell, Math.max(field.spec.offset ?? 0, 0), field.codec);
    this.#rows = cell.rows as RowCells;
  }

  /** Brings the field's children in line with the cells of the rows. A row that stays keeps its live field. */
  load(): void {
    const { field } = this;
    // What was removed from one record has no place in the next.
    if (!field.cell!.edited) this.removals.clear();
    const rows = field.children.peek();
    const cells = this.#rows.cells.peek();
    if (cells.length === rows.length && cells.every((cell, index) => rows[index]!.cell === cell)) return;
    // The form's own undo may have brought a row back already.
    this.removals.drop(({ cell }) => cells.includes(cell));
    const old = new Map(rows.map((row) => [row.cell, row]));
    field.children.value = cells.map((cell) => {
      const row = old.get(cell) ?? new FieldState(this.item, field.form, field, cell);
      old.delete(cell);
      return row;
    });
    for (const row of old.values()) row.dispose();
  }

  /** Whether the definition and the list's limits allow an operation now. */
  can(operation: 'add' | 'remove' | 'move' | 'duplicate' | 'undo'): boolean {
    const { spec, editable, children } = this.field;
    const { lock, offset = 0 } = spec;
    const count = children.value.length + offset;
    if (operation === 'undo') return editable && hasRoom(spec, count) && !!this.removals.last;
    if (!editable || lock?.includes(operation)) return false;
    if (operation === 'move') return true;
    if (operation === 'remove') return hasSpare(spec, count);
    // To duplicate a row is to add one, too.
    return hasRoom(spec, count) && !lock?.includes('add');
  }

  /** Adds a row, at the end unless told, and returns it. */
  add(value?: unknown, index = this.#rows.cells.peek().length): FieldState {
    const cell = new Cell(value, this.field.cell);
    this.#splice((cells) => cells.splice(index, 0, cell));
    return this.field.children.peek()[index]!;
  }

  /** Puts a copy of a row after it, and returns the copy. */
  duplicate(row: FieldState): FieldState {
    const index = this.field.children.peek().indexOf(row) + 1;
    const cell = new Cell(copy(row.cell!.output), this.field.cell);
    this.#splice(
      (cells) => cells.splice(index, 0, cell),
      () => copyEdits(row.cell!, cell),
    );
    return this.field.children.peek()[index]!;
  }

  /** `name` is what the offer to undo calls the row. */
  remove(row: FieldState, name = ''): void {
    const index = this.#rows.cells.peek().indexOf(row.cell!);
    if (index < 0) return;
    this.removals.push({ cell: row.cell!, index }, name);
    this.#splice((cells) => cells.splice(index, 1));
  }

  /** Puts the row that was last removed back as it was, with its typed text and hidden answers. */
  undo(): FieldState | undefined {
    const removed = this.removals.pop();
    if (removed) this.#splice((cells) => cells.splice(removed.index, 0, removed.cell));
    return this.field.children.peek().find((row) => row.cell === removed?.cell);
  }

  /** `to` is the index that the row has afterwards. */
  move(row: FieldState, to: number): void {
    this.#splice((cells) => {
      const moving = cells.splice(cells.indexOf(row.cell!), 1);
      cells.splice(Math.max(to, 0), 0, ...moving);
    });
  }

  /** Makes one edit of the rows. `change` is given a copy of their cells, and `after` runs once they have fields. */
  #splice(change: (cells: Cell[]) => void, after?: () => void): void {
    const owner = this.field.cell!;
    this.field.form.change(owner, () => {
      const cells = [...this.#rows.cells.peek()];
      change(cells);
      if (!isList(owner.stored)) owner.stored = [];
      this.#rows.replace(cells);
      // Several lists may show the same array.
      for (const { structure } of [...owner.fields]) if (structure instanceof List) structure.load();
      after?.();
    });
  }
}
