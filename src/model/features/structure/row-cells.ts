/** The rows of a list as cells: how an array is taken apart into them, and put together again. */
import { computed, signal } from '@preact/signals-core';
import { isList, own } from '../../../definition/data.js';
import { Cell, type PassDown, type Rows } from '../../cell.js';
import type { Codec } from '../../codec.js';
import { isListKey, member, read } from '../../expression/evaluate.js';
import { matchRows, type HeldRow } from './matching.js';
import { MOST_REMOVALS } from './removals.js';
import { isBottomless } from './shared.js';

/** A row of scalars with no answer is on the screen, but not in the array. */
const isInArray = (cell: Cell): boolean => !!cell.children || cell.output !== undefined;

const withValue = (cell: Cell): HeldRow => ({ cell, value: cell.output });

const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** The cells of an array's rows. A cell stays with its row wherever the row goes. */
export class RowCells implements Rows {
  readonly cells = signal<readonly Cell[]>([]);

  /** The index of each row in the value. The empty rows are counted after those that are in it. */
  readonly #indexes = computed(() => {
    const cells = this.cells.value;
    const inOrder = [...cells.filter(isInArray), ...cells.filter((cell) => !isInArray(cell))];
    return new Map(inOrder.map((cell, index) => [cell, this.offset + index]));
  });

  /** The rows that went last, latest first, with what they held. */
  #gone: HeldRow[] = [];
  #decoded?: { stored: unknown; list: unknown };

  /** `owner` holds the array, of which the rows start at `offset`. */
  constructor(
    readonly owner: Cell,
    readonly offset: number,
    readonly codec?: Codec,
  ) {
    this.load(owner.stored, () => {});
  }

  /** Gives the same list for the same stored value, as untouched rows are told by their identity. */
  #decode(stored: unknown): unknown {
    if (!this.codec) return stored;
    if (!this.#decoded || this.#decoded.stored !== stored) this.#decoded = { stored, list: this.codec.read(stored) };
    return this.#decoded.list;
  }

  load(stored: unknown, passDown: PassDown): void {
    const value = this.#decode(stored);
    const old = this.cells.peek();
    const items = isList(value) && !isBottomless(this.owner) ? Array.from(value).slice(this.offset) : [];
    // A new record takes the rows over in their order. After an edit, a new value is a correction or an undo.
    const isCorrection = this.owner.edited;
    if (!isCorrection) this.#gone = [];
    const empty = new Set(isCorrection ? old.filter((cell) => !isInArray(cell)) : []);
    const matched = isCorrection ? matchRows(old.filter(isInArray).map(withValue), this.#gone, items) : old;
    const present = new Set(old);
    const cells = items.map((item, index) => {
      const cell = matched[index];
      // A row that comes back is as it was when it went.
      if (cell && present.has(cell)) passDown(cell, item);
      return cell ?? new Cell(item, this.owner);
    });
    // A host that corrects the answers knows nothing of the empty rows, which stay where they are.
    old.forEach((cell, index) => {
      if (empty.has(cell)) cells.splice(index, 0, cell);
    });
    if (!areSame(cells, old)) this.replace(cells);
  }

  /** Takes other rows, and remembers those that go. */
  replace(cells: readonly Cell[]): void {
    const staying = new Set(cells);
    const going = this.owner.edited ? this.cells.peek().filter((cell) => !staying.has(cell)) : [];
    const stillGone = this.#gone.filter(({ cell }) => !staying.has(cell));
    this.#gone = [...going.map(withValue), ...stillGone].slice(0, MOST_REMOVALS);
    this.cells.value = cells;
  }

  compose(stored: unknown): unknown {
    const base = this.#decode(stored);
    const list = this.#join(base);
    if (list === base) return stored;
    return list && this.codec ? this.codec.write(list) : list;
  }

  /** The items before `offset`, and then the rows. It is `base` itself if nothing differs, and absent once emptied. */
  #join(base: unknown): unknown {
    const cells = this.cells.value;
    if (!isList(base) || isBottomless(this.owner)) return base;
    const rows = cells.map((cell) => cell.output).filter((row) => row !== undefined);
    const head = rows.length
      ? Array.from({ length: this.offset }, (_, index) => base[index] ?? null)
      : base.slice(0, this.offset);
    const value = head.concat(rows);
    if (!value.length && this.owner.edited) return undefined;
    return areSame(value, base) ? base : value;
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
