/** The rows of a list as cells: how an array is taken apart into them, and put together again. */
import { computed, signal } from '@preact/signals-core';
import { isEmpty, isList, own } from '../../../definition/data.js';
import { Cell, type PassDown, type Rows } from '../../cell.js';
import type { Codec } from '../../codec.js';
import { isListKey, member, read } from '../../expression/evaluate.js';
import { hasAnswer } from '../../rules/check-field.js';
import { matchRows, type HeldRow } from './matching.js';
import { MOST_REMOVALS } from './removals.js';
import { isBottomless } from './shared.js';

/** A row of fields is an object even with no answers. Its output is not read, as that changes with every key. */
const isAlwaysThere = ({ children, fields }: Cell): boolean =>
  !!children && fields.every(({ spec }) => spec.type === 'group');

/** A row of fields stays marked as edited when the last edit in it is taken back, so its fields are asked. */
export const isTouched = (cell: Cell): boolean =>
  cell.edited && (!isAlwaysThere(cell) || [...cell.children!.values()].some((child) => child.edited));

const withValue = (cell: Cell): HeldRow => ({ cell, value: cell.output });

const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** `rows`, with each of `others` at the index that it has in `old`. */
function withRowsAt(rows: readonly Cell[], old: readonly Cell[], others: ReadonlySet<Cell>): Cell[] {
  const left = [...rows].reverse();
  const placed = old.flatMap((cell) => (others.has(cell) ? cell : (left.pop() ?? [])));
  return placed.concat(left.reverse());
}

/**
 * The cells of an array's rows. A cell stays with its row wherever the row goes.
 * A starter is a row that nobody has added, as the list must have it. It is in the array only while it holds an
 * answer that a person has given.
 */
export class RowCells implements Rows {
  readonly cells = signal<readonly Cell[]>([]);
  /** How many rows the list must show. The rows that a new value leaves over become starters, up to this count. */
  least = 0;
  readonly #starters = signal<ReadonlySet<Cell>>(new Set());

  /** The rows in the order of the value, and then those that are not in it. */
  readonly #inOrder = computed(() => {
    const cells = this.cells.value;
    return [...cells.filter((cell) => this.isInArray(cell)), ...cells.filter((cell) => !this.isInArray(cell))];
  });
  readonly #indexes = computed(() => new Map(this.#inOrder.value.map((cell, index) => [cell, this.offset + index])));
  /** The rows that expressions see. */
  readonly #counted = computed(() => this.cells.value.filter((cell) => !this.isIdle(cell)));
  readonly #areAllThere = computed(() => this.#counted.value.every(isAlwaysThere));

  /** What was stored here by the record. */
  #loaded: unknown;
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

  /** Whether the record had no rows here. */
  get wasEmpty(): boolean {
    return isEmpty(this.#decode(this.#loaded));
  }

  /** Whether a row is a starter that holds no answer of a person's. */
  isIdle(cell: Cell): boolean {
    return this.#starters.value.has(cell) && !(isTouched(cell) && hasAnswer(cell.output));
  }

  /** An idle starter, and a row of one value that has no answer, are on the screen but not in the array. */
  isInArray(cell: Cell): boolean {
    return !this.isIdle(cell) && (isAlwaysThere(cell) || cell.output !== undefined);
  }

  get starters(): Cell[] {
    const starters = this.#starters.value;
    return starters.size ? this.cells.value.filter((cell) => starters.has(cell)) : [];
  }

  set starters(cells: readonly Cell[]) {
    if (cells.length || this.#starters.peek().size) this.#starters.value = new Set(cells);
  }

  /** The rows without the untouched starters that are past a count. */
  withoutSurplus(least: number): Cell[] {
    const cells = this.cells.peek();
    const untouched = this.starters.filter((cell) => !isTouched(cell)).reverse();
    const going = new Set(untouched.slice(0, Math.max(cells.length - least, 0)));
    return cells.filter((cell) => !going.has(cell));
  }

  /** Gives the same list for the same stored value, as untouched rows are told by their identity. */
  #decode(stored: unknown): unknown {
    if (!this.codec || stored === undefined) return stored;
    if (!this.#decoded || this.#decoded.stored !== stored) this.#decoded = { stored, list: this.codec.read(stored) };
    return this.#decoded.list;
  }

  load(stored: unknown, passDown: PassDown): void {
    const value = this.#decode(stored);
    const old = this.cells.peek();
    const items = isList(value) && !isBottomless(this.owner) ? Array.from(value).slice(this.offset) : [];
    // A new record takes the rows over in their order. After an edit, a new value is a correction or an undo.
    const isCorrection = this.owner.edited;
    if (!isCorrection) {
      this.#gone = [];
      this.#loaded = stored;
    }
    const empty = new Set(isCorrection ? old.filter((cell) => !this.isInArray(cell)) : []);
    const matched = isCorrection ? this.#match(items, empty) : old;
    const present = new Set(old);
    const filled = items.map((item, index) => {
      const cell = matched[index];
      // A row that comes back is as it was when it went.
      if (cell && present.has(cell)) passDown(cell, item);
      return cell ?? new Cell(item, this.owner);
    });
    const taken = new Set(filled);
    const waiting = new Set([...empty].filter((cell) => !taken.has(cell)));
    const shortfall = Math.max(this.least - filled.length - waiting.size, 0);
    const emptied = old.filter((cell) => !taken.has(cell) && !waiting.has(cell)).slice(0, shortfall);
    for (const cell of emptied) cell.load(undefined);
    this.starters = [...this.starters.filter((cell) => waiting.has(cell)), ...emptied];
    // A host that corrects the answers knows nothing of the empty rows, which stay where they are.
    const cells = withRowsAt(filled, old, new Set([...waiting, ...emptied]));
    if (!areSame(cells, old)) this.replace(cells);
  }

  /** The row of each item of a corrected value. A new item fills a starter before it is given a row of its own. */
  #match(items: readonly unknown[], empty: ReadonlySet<Cell>): (Cell | undefined)[] {
    const held = this.cells.peek().filter((cell) => !empty.has(cell));
    const idle = this.starters.filter((cell) => empty.has(cell));
    return matchRows(held.map(withValue), this.#gone, items).map((cell) => cell ?? idle.shift());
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
    // Adding a row and removing it again is no edit.
    if (!list) return this.wasEmpty ? this.#loaded : undefined;
    return this.codec ? this.codec.write(list) : list;
  }

  /** The items before `offset`, and then the rows. It is `base` itself if nothing differs, and absent once emptied. */
  #join(base: unknown): unknown {
    if (isBottomless(this.owner)) return base;
    const rows = this.#counted.value.map((cell) => cell.output).filter((row) => row !== undefined);
    if (!isList(base)) return rows.length ? this.#join([]) : base;
    const head = rows.length
      ? Array.from({ length: this.offset }, (_, index) => base[index] ?? null)
      : base.slice(0, this.offset);
    const value = head.concat(rows);
    if (!value.length && this.owner.edited) return undefined;
    return areSame(value, base) ? base : value;
  }

  member(key: string): unknown {
    const cells = this.#counted.value;
    if (!isListKey(key)) return cells.map((cell) => read(cell.member(key)));
    // An empty row of a list of scalars is not in the value, and does not count.
    return key !== 'length' || this.#areAllThere.value ? own(cells, key) : member(this.owner.read(), key);
  }

  find(index: string): Cell | undefined {
    return String(Number(index)) === index ? this.#inOrder.value[Number(index) - this.offset] : undefined;
  }

  indexOf(cell: Cell): number | undefined {
    return this.#indexes.value.get(cell);
  }
}
