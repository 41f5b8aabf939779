/** Opens a required list with the rows that its `min` asks for. `RowCells` keeps them out of the value. */
import { effect, untracked } from '@preact/signals-core';
import { isEmpty, isList } from '../../../definition/data.js';
import { Cell } from '../../cell.js';
import { dependOn } from '../../depend-on.js';
import type { FieldState } from '../../field-state.js';
import type { FormModel } from '../../form-model.js';
import { error } from '../../issue.js';
import { originOf } from '../../origins.js';
import { checkField, hasAnswer } from '../../rules/check-field.js';
import { isTouched, type RowCells } from './row-cells.js';
import { fieldsOf, isBottomless } from './shared.js';

/** Lists inside lists multiply their starters, so both one list and the whole form have a limit. */
const MOST_IN_LIST = 100;
const MOST_IN_FORM = 1000;

/** How many starters each form has. */
const counts = new WeakMap<FormModel, { starters: number }>();

/** Whether a list stands in a row of its own kind, where its starters would hold starters without end. */
function isInsideItself(list: FieldState): boolean {
  const contentOf = (field: FieldState): unknown => field.spec.item ?? fieldsOf(field);
  for (let outer = list.parent; outer; outer = outer.parent) {
    if (outer.type.hasRows && contentOf(outer) && contentOf(outer) === contentOf(list)) return true;
  }
  return false;
}

function leastRows(list: FieldState, rows: RowCells): number {
  const { min, max = Infinity, lock } = list.spec;
  const { stored } = rows.owner;
  if (!list.required || list.readonly || isBottomless(rows.owner)) return 0;
  const isMistyped = !isEmpty(stored) && !isList(stored) && !list.codec;
  // A list that can't grow may still be given its first rows.
  if (isMistyped || (lock?.includes('add') && !rows.wasEmpty)) return 0;
  return Math.max(Math.min(Number(min), Number(max), MOST_IN_LIST) - rows.offset, 0);
}

/** Nobody has asked for a starter, so until it is edited, it is the list that says what is missing. */
function spareUntouched(row: FieldState, rows: RowCells): void {
  for (const field of row.inputs) {
    const check = field.check ?? checkField;
    field.check = () => (!isTouched(row.cell!) && rows.isIdle(row.cell!) ? [] : check(field));
  }
}

/** Entering a default again would be no edit, and a person who wants a row just as it is shown could never have it. */
function takeEnteredDefaults(row: FieldState, rows: RowCells): void {
  const isComplete = (): boolean => row.inputs.every(({ required, cell }) => !required || hasAnswer(cell!.output));
  for (const field of row.inputs) {
    if (field.spec.default === undefined && !field.spec.defaultFrom) continue;
    const edit = field.edit.bind(field);
    field.edit = (value, typed) => {
      // Before the change, which marks the cell as edited.
      originOf(field);
      field.form.change(field.cell!, () => {
        edit(value, typed);
        if (!field.isBlank(value) && rows.isIdle(row.cell!) && isComplete()) field.cell!.markEdited();
      });
    };
  }
}

/** "Add at least one" would be the wrong advice beside rows that are there already. */
function askToFillIn(list: FieldState, rows: RowCells): void {
  const check = list.check ?? checkField;
  const fillIn = error('required', { min: list.spec.min }, 'FilledRows');
  list.check = () => check(list).map((issue) => (issue.code === 'required' && rows.starters.length ? fillIn : issue));
}

/** Whether a list's definition can ever give it starters. */
export const mayHaveStarters = ({ spec }: FieldState): boolean =>
  Number(spec.min) > 0 && !!(spec.required || spec.requiredWhen);

/** Keeps one list at the rows that it must have, for as long as its field lives. */
export class Starters {
  readonly #count: { starters: number };
  readonly #spared = new WeakSet<FieldState>();

  /** `show` gives the list other rows, as no edit. */
  constructor(
    readonly list: FieldState,
    readonly rows: RowCells,
    readonly show: (cells: readonly Cell[]) => void,
  ) {
    if (!counts.has(list.form)) counts.set(list.form, { starters: 0 });
    this.#count = counts.get(list.form)!;
    askToFillIn(list, rows);
    list.onDispose(effect(() => this.#follow()));
  }

  #follow(): void {
    const { list, rows } = this;
    const least = isInsideItself(list) ? 0 : leastRows(list, rows);
    const isBegun = rows.starters.some((cell) => cell.edited);
    dependOn(rows.cells);
    untracked(() => {
      // Expressions read the rows one by one only where an array is stored.
      if (isBegun && !list.codec && !isList(rows.owner.stored)) rows.owner.stored = [];
      if (least < rows.least) this.show(rows.withoutSurplus(least));
      rows.least = least;
      this.#fillUp();
      this.#spareNewOnes();
    });
  }

  #fillUp(): void {
    const { rows } = this;
    const cells = rows.cells.peek();
    const length = Math.min(rows.least - cells.length, MOST_IN_FORM - this.#count.starters);
    if (length <= 0) return;
    const added = Array.from({ length }, () => new Cell(undefined, rows.owner));
    rows.starters = [...rows.starters, ...added];
    // They count already while they are made, which is when the lists inside them fill up.
    this.#count.starters += length;
    this.show([...cells, ...added]);
    this.#count.starters -= length;
  }

  #spareNewOnes(): void {
    const starters = new Set(this.rows.starters);
    for (const row of this.list.children.peek()) {
      if (!starters.has(row.cell!) || this.#spared.has(row)) continue;
      this.#spared.add(row);
      spareUntouched(row, this.rows);
      takeEnteredDefaults(row, this.rows);
      this.#count.starters++;
      row.onDispose(() => this.#count.starters--);
    }
  }
}
