/** The structure of a `variant`: which branch is open, and what becomes of the answers when a person picks another. */
import { signal } from '@preact/signals-core';
import { equal, isRecord, own } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import type { FieldState } from '../../field-state.js';
import { fitOf, isFixed } from './branch-fit.js';
import { handOn } from './memory.js';
import { answersAt, holdsNothing } from './shared.js';
import { givenAt, storedDefault, type Supplied } from './supplied.js';

/** The score of a `when` that holds, which outweighs all that the branch's fields can score. */
const WHEN_HOLDS = 100_000;

/** What a branch binds of the variant's value. */
interface Claims {
  /** The field that holds the whole value, where that is not made of keys. */
  whole?: FieldState;
  /** The cells of the keys that its fields bind. */
  parts: Set<Cell>;
  /** The cells that name the branch; see `isFixed`. */
  fixed: Set<Cell>;
}

/** What a branch held when it was left. */
interface LeftBranch {
  value: unknown;
  supplied: Supplied;
}

/** Whether a field can hold an answer that was given in another branch. */
function takes(field: FieldState, answer: unknown): boolean {
  const isLoose = field.takesFreeText || field.codec || field.lenient || field.spec.valueFormat;
  return !!isLoose || fitOf([{ ...field.spec, path: [] }], answer, field.form.compiled.types) >= 0;
}

/** A choice between branches. Its children are the chosen branch's fields. */
export class Variant {
  /** The index of the branch, or -1 for none. */
  readonly chosen = signal(-1);
  /** What each branch held when it was left, in case the person comes back to it. */
  #leftBehind = new Map<number, LeftBranch>();
  /** The variant's own default, if that is what it opened with. */
  #default: unknown;
  #isChoosing = false;
  /** The branch of the field that stood here before. */
  #inherited?: number;

  constructor(readonly field: FieldState) {
    const state = handOn(field, () => ({ chosen: this.chosen.peek(), left: this.#leftBehind }));
    this.#inherited = state?.chosen;
    this.#leftBehind = state?.left ?? this.#leftBehind;
  }

  /** Picks the branch from loaded data. It stays steady through edits, and while no other fits better. */
  load(isNew = false): void {
    const { field } = this;
    const cell = field.cell!;
    if (this.#isChoosing || (field.form.editing && !isNew && cell.edited)) return;
    const value = answersAt(cell);
    const scores = this.#scoresFor(value);
    const best = Math.max(...scores);
    const current = this.#inherited ?? this.chosen.peek();
    const isEdited = cell.edited;
    // A person has chosen no branch, which is a choice too.
    const isEmptied =
      current < 0 &&
      (value === undefined || equal(value, field.emptied)) &&
      isEdited &&
      (!isNew || this.#inherited !== undefined);
    const isSteady = isEmptied || (scores[current] === best && (value !== undefined || isEdited));
    this.#inherited = undefined;
    if (!isEdited) {
      this.#leftBehind = new Map();
      this.#default = storedDefault(cell);
    }
    this.#open(isSteady ? current : scores.indexOf(best));
    if (value === undefined && !isEdited && this.#isAnswerInItself) cell.stored = {};
  }

  #scoresFor(value: unknown): number[] {
    const { field } = this;
    return (field.spec.branches ?? []).map(({ when, fields }) => {
      if (value === undefined) return 0;
      const fit = fitOf(fields, value, field.form.compiled.types);
      return when && field.evaluate(when, value) ? fit + WHEN_HOLDS : fit;
    });
  }

  /**
   * A required variant whose open branch has a name and asks for nothing more is answered by that branch, as by a
   * default. So is a row of a list, which someone has asked for.
   */
  get #isAnswerInItself(): boolean {
    const { field } = this;
    const isAskedFor = field.parent?.spec.type === 'list' || (field.required && field.inUse);
    if (!isAskedFor) return false;
    const { whole, fixed } = this.#claims();
    if (whole || !fixed.size) return false;
    return !field.inputs.some((inner) => inner !== field && inner.required && inner.editable);
  }

  /**
   * Opens a branch, or none for -1, as an edit. Answers that both branches ask for stay; those of the old branch alone
   * leave the value, and so do its defaults.
   */
  choose(index: number): void {
    const { field } = this;
    if (index === this.chosen.peek()) return;
    field.form.change(field.cell!, () => {
      this.#isChoosing = true;
      this.#switchTo(index, field.cell!);
      this.#isChoosing = false;
      field.cell!.edited = true;
    });
  }

  #switchTo(index: number, cell: Cell): void {
    const before = cell.output;
    const left = this.#leftBehind.get(index);
    const returning = left?.value;
    const given = this.#leave(before);
    const old = this.#claims();
    this.#open(-1);
    if (index < 0) return cell.load(this.field.emptied, true);

    // Take out what the old branch bound. Keys that no field binds stay.
    if (old.whole || !isRecord(before)) cell.load({});
    else cell.stored = Object.fromEntries(Object.entries(before).filter(([key]) => !cell.children?.has(key)));
    const cleared = new Set([...old.parts].filter((part) => !part.fields.length));
    for (const part of cleared) part.load(undefined);

    // What the new branch held earlier goes in before it opens, so that its own variants and maps find it.
    for (const [key, value] of Object.entries(isRecord(returning) ? returning : {})) {
      if (!cell.child(key).fields.length) cell.child(key).load(value);
    }
    // Its keys stand in the order that they had.
    if (isRecord(returning)) cell.stored = { ...returning, ...(cell.stored as object) };
    this.#open(index);

    const now = this.#claims();
    if (now.whole) return cell.load(returning ?? now.whole.spec.default, true);
    for (const part of now.parts) {
      const answer = given.get(part);
      if (now.fixed.has(part)) {
        if (!part.fields.some(({ spec }) => equal(spec.implied, part.stored))) part.load(undefined);
      } else if (cleared.has(part) && answer !== undefined && part.fields.every((field) => takes(field, answer))) {
        part.patch(answer);
      }
    }
    // Going to another branch and back is no edit. But a branch that has a name is an answer once it is chosen.
    if (left && returning === undefined && !now.fixed.size && holdsNothing(cell.stored)) cell.stored = undefined;
  }

  /** Remembers what the open branch holds, and returns the answers in it that a person or the record gave. */
  #leave(value: unknown): Map<Cell, unknown> {
    const index = this.chosen.peek();
    const supplied: Supplied = new Map(this.#leftBehind.get(index)?.supplied);
    this.#leftBehind.set(index, { value, supplied });
    const parts = [...this.#claims().parts];
    return new Map(parts.map((part) => [part, givenAt(part, supplied, own(this.#default, part.key!))]));
  }

  /** What the open branch binds. */
  #claims(): Claims {
    const owner = this.field.cell!;
    // The keys of a map have cells too, but no place in the value.
    const isMapKey = (cell: Cell): boolean => cell.parent === owner && cell.key === undefined && !owner.rows;
    const fields = this.field.inputs.slice(1).filter(({ cell }) => !isMapKey(cell!));
    const partOf = (cell: Cell): Cell => (cell.parent === owner ? cell : partOf(cell.parent!));
    return {
      whole: fields.find(({ cell, type, spec }) => cell === owner && !type.holdsKeys && spec.type !== 'variant'),
      parts: new Set(fields.filter(({ cell }) => cell !== owner).map(({ cell }) => partOf(cell!))),
      fixed: new Set(fields.filter(({ spec }) => isFixed(spec)).map(({ cell }) => cell!)),
    };
  }

  #open(index: number): void {
    if (index === this.chosen.peek()) return;
    this.chosen.value = index;
    this.field.open(this.field.spec.branches?.[index]?.fields ?? []);
  }
}
