import { computed, signal } from '@preact/signals-core';
import type { CheckedField } from '../../../definition/check.js';
import { copy, isList, own } from '../../../definition/data.js';
import { Cell, type Rows } from '../../cell.js';
import { isListKey, member, read } from '../../expression/evaluate.js';
import type { Codec } from '../../feature.js';
import { FieldState } from '../../field-state.js';
import { handOn } from './memory.js';
import { matchRows, type Holder } from './matching.js';
import { MOST_REMOVALS, Removals } from './removals.js';
import { isBottomless, itemOf } from './shared.js';

/** The cells of an array's rows. A cell stays with its row wherever the row goes. */
class RowCells implements Rows {
  readonly cells = signal<readonly Cell[]>([]);

  /** A row with no answer is left out of the array, and counted after those that are in it. */
  readonly #indexes = computed(() => {
    const cells = this.cells.value;
    const isIn = (cell: Cell): boolean => !!cell.children || cell.output !== undefined;
    return new Map(
      [...cells.filter(isIn), ...cells.filter((cell) => !isIn(cell))].map((cell, index) => [cell, this.offset + index]),
    );
  });

  /** The rows that went last, latest first, with what they held. */
  #gone: Holder[] = [];
  #decoded?: { stored: unknown; list: unknown };

  constructor(
    readonly owner: Cell,
    readonly offset: number,
    readonly codec?: Codec,
  ) {
    this.load(owner.stored, () => {});
  }

  /** Gives the same list for the same stored value, by which untouched rows are told. */
  #decode(stored: unknown): unknown {
    if (!this.codec) return stored;
    if (!this.#decoded || this.#decoded.stored !== stored) this.#decoded = { stored, list: this.codec.read(stored) };
    return this.#decoded.list;
  }

  load(stored: unknown, each: (cell: Cell, value: unknown) => void): void {
    const value = this.#decode(stored);
    const old = this.cells.peek();
    const items = isList(value) && !isBottomless(this.owner) ? Array.from(value).slice(this.offset) : [];
    // A host that corrects the answers knows nothing of the empty rows, which stay where they are.
    const isCorrection = this.owner.edited;
    const empty = new Set(isCorrection ? old.filter((cell) => !cell.children && cell.output === undefined) : []);
    const held = isCorrection ? old.filter((cell) => !empty.has(cell)).map((cell): Holder => [cell, cell.output]) : [];
    if (!isCorrection) this.#gone = [];
    const matched = isCorrection ? matchRows(held, this.#gone, items) : old;
    const present = new Set(old);
    const cells = items.map((item, index) => {
      const cell = matched[index];
      // A row that comes back is as it was when it went.
      if (cell && present.has(cell)) each(cell, item);
      return cell ?? new Cell(item, this.owner);
    });
    old.forEach((cell, index) => empty.has(cell) && cells.splice(index, 0, cell));
    if (cells.length !== old.length || cells.some((cell, index) => cell !== old[index])) this.replace(cells);
  }

  /** Takes other rows, and remembers those that go. */
  replace(cells: readonly Cell[]): void {
    const staying = new Set(cells);
    const going = this.owner.edited ? this.cells.peek().filter((cell) => !staying.has(cell)) : [];
    this.#gone = [
      ...going.map((cell): Holder => [cell, cell.output]),
      ...this.#gone.filter(([cell]) => !staying.has(cell)),
    ].slice(0, MOST_REMOVALS);
    this.cells.value = cells;
  }

  compose(stored: unknown): unknown {
    const base = this.#decode(stored);
    const list = this.#join(base);
    return list === base ? stored : list && this.codec ? this.codec.write(list) : list;
  }

  #join(base: unknown): unknown {
    const cells = this.cells.value;
    if (!isList(base) || isBottomless(this.owner)) return base;
    const rows = cells.map((cell) => cell.output).filter((row) => row !== undefined);
    const head = rows.length
      ? Array.from({ length: this.offset }, (_, index) => base[index] ?? null)
      : base.slice(0, this.offset);
    const value = head.concat(rows);
    if (!value.length && this.owner.edited) return undefined;
    return value.length === base.length && value.every((row, index) => row === base[index]) ? base : value;
  }

  member(key: string): unknown {
    const cells = this.cells.value;
    if (!isListKey(key)) return cells.map((cell) => read(cell.member(key)));
    // An empty row of a list of scalars is not in the value, and does not count.
    return key !== 'length' || cells.every((cell) => cell.children) ? own(cells, key) : member(this.owner.read(), key);
  }

  find(index: string): Cell | undefined {
    return this.cells.value.find((cell) => String(this.indexOf(cell)) === index);
  }

  indexOf(cell: Cell): number | undefined {
    return this.#indexes.value.get(cell);
  }
}

/** What a row's value doesn't tell: text that can't be read, and that a field was emptied, so that its default stays away. */
function copyEdits(from: Cell, to: Cell): void {
  if (!from.edited) return;
  if (from.output === undefined) to.load(undefined, true);
  to.edited = true;
  to.typed = from.typed;
  from.children?.forEach((child, key) => to.children?.has(key) && copyEdits(child, to.children.get(key)!));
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
    this.#rows = (cell.rows ??= new RowCells(cell, Math.max(field.spec.offset ?? 0, 0), field.codec)) as RowCells;
  }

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
    const {
      spec: { lock, min = 0, max = Infinity, offset = 0 },
      editable,
      children,
    } = this.field;
    const count = children.value.length + offset;
    if (operation === 'undo') return editable && count < +max && !!this.removals.last;
    if (!editable || lock?.includes(operation)) return false;
    return operation === 'move' || (operation === 'remove' ? count > +min : count < +max && !lock?.includes('add'));
  }

  /** Returns the new row. */
  add(value?: unknown, index = this.#rows.cells.peek().length): FieldState {
    const cell = new Cell(value, this.field.cell);
    this.#splice((cells) => cells.splice(index, 0, cell));
    return this.field.children.peek()[index]!;
  }

  duplicate(row: FieldState): FieldState {
    const index = this.field.children.peek().indexOf(row) + 1;
    const cell = new Cell(copy(row.cell!.output), this.field.cell);
    this.#splice(
      (cells) => cells.splice(index, 0, cell),
      () => copyEdits(row.cell!, cell),
    );
    return this.field.children.peek()[index]!;
  }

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

  move(row: FieldState, to: number): void {
    this.#splice((cells) => cells.splice(Math.max(to, 0), 0, ...cells.splice(cells.indexOf(row.cell!), 1)));
  }

  #splice(change: (cells: Cell[]) => void, after?: () => void): void {
    const owner = this.field.cell!;
    this.field.form.change(owner, () => {
      const cells = [...this.#rows.cells.peek()];
      change(cells);
      if (!isList(owner.stored)) owner.stored = [];
      this.#rows.replace(cells);
      for (const { structure } of [...owner.fields]) if (structure instanceof List) structure.load();
      after?.();
    });
  }
}
