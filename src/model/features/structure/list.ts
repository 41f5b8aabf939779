/** The structure of a `list`: one live field for each row, and what a person can do with the rows. */
import type { CheckedField } from '../../../definition/check.js';
import { copy, isList } from '../../../definition/data.js';
import { Cell } from '../../cell.js';
import { FieldState } from '../../field-state.js';
import { hasAnswer } from '../../rules/check-field.js';
import { handOn } from './memory.js';
import { Removals } from './removals.js';
import { RowCells } from './row-cells.js';
import { hasRoom, hasSpare, itemOf, untickedValue } from './shared.js';
import { mayHaveStarters, Starters } from './starters.js';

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

  /** Brings the field's children in line with the value. `isNew` is set on the first call. */
  load(isNew = false): void {
    const { field } = this;
    const rows = this.#rows;
    this.#makeFields();
    if (!isNew) return;
    if (mayHaveStarters(field)) {
      new Starters(field, rows, (cells) => this.#show(cells));
    } else if (rows.least && field.cell!.fields.length === 1) {
      // New metadata has taken the limit away.
      rows.least = 0;
      this.#show(rows.withoutSurplus(0));
    }
  }

  /** Gives each row its live field. A row that stays keeps the one that it has. */
  #makeFields(): void {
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
    // An optional list that began empty can always be emptied again.
    if (operation === 'remove') return hasSpare(spec, count) || (this.#rows.wasEmpty && !this.field.required);
    // To duplicate a row is to add one, too.
    return hasRoom(spec, count) && !lock?.includes('add');
  }

  /** Whether a row is part of the value. An empty row of one value is not, nor is one that `min` alone has opened. */
  isInValue(row: FieldState): boolean {
    return this.#rows.isInArray(row.cell!);
  }

  /** Adds a row, at the end unless told, and returns it. */
  add(value = untickedValue(this.item, this.field), index = this.#rows.cells.peek().length): FieldState {
    const cell = new Cell(value, this.field.cell);
    this.#splice((cells) => cells.splice(index, 0, cell));
    return this.field.children.peek()[index]!;
  }

  /** Adds empty rows at the end until there are so many, as far as `max` and `lock` allow. */
  growTo(wanted: number): void {
    const { max = Infinity } = this.field.spec;
    const count = Math.min(wanted, Number(max) - this.#rows.offset) - this.#rows.cells.peek().length;
    if (count <= 0 || !this.can('add')) return;
    const added = Array.from({ length: count }, () => new Cell(untickedValue(this.item, this.field), this.field.cell));
    this.#splice((cells) => added.forEach((cell) => cells.push(cell)));
  }

  /** Puts the rows that are not in the value at these indexes, as a served page had them. That is no edit. */
  reopenBlanks(indexes: readonly number[]): void {
    const rows = this.#rows;
    if (!indexes.length) return;
    this.field.form.write(() => {
      const cells = rows.cells.peek().filter((cell) => !rows.isIdle(cell));
      const blanks = indexes.map(() => new Cell(undefined, rows.owner));
      // A row of fields that a person has added is in the value, so a blank one can only be a starter.
      const starterCount = this.item.type === 'group' ? blanks.length : Math.max(rows.least - cells.length, 0);
      rows.starters = blanks.slice(0, starterCount);
      indexes.forEach((index, at) => cells.splice(index, 0, blanks[at]!));
      this.#show(cells);
    });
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
    const rows = this.#rows;
    const { owner } = rows;
    this.field.form.change(owner, () => {
      const cells = [...rows.cells.peek()];
      change(cells);
      if (!isList(owner.stored)) owner.stored = [];
      if (cells.length > rows.cells.peek().length) {
        // Whoever adds a row means those before it too, with the defaults that they show.
        rows.starters = rows.starters.filter((cell) => !hasAnswer(cell.output));
      }
      this.#show(cells);
      after?.();
    });
  }

  #show(cells: readonly Cell[]): void {
    this.#rows.replace(cells);
    // Several lists may show the same array.
    for (const { structure } of [...this.field.cell!.fields]) if (structure instanceof List) structure.load();
  }
}
