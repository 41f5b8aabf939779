/** The structure of a `variant`: which branch is open, and what becomes of the answers when a person picks another. */
import { signal } from '@preact/signals-core';
import { isRecord, own } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import type { FieldState } from '../../field-state.js';
import { fitOf, isFixed } from './branch-fit.js';
import { handOn } from './memory.js';
import { answersAt } from './shared.js';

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

/** A choice between branches. Its children are the chosen branch's fields. */
export class Variant {
  /** The index of the branch, or -1 for none. */
  readonly chosen = signal(-1);
  /** What each branch held when it was left, in case the person comes back to it. */
  #leftBehind = new Map<number, unknown>();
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
    const isEmptied = current < 0 && value === undefined && isEdited && (!isNew || this.#inherited !== undefined);
    const isSteady = isEmptied || (scores[current] === best && (value !== undefined || isEdited));
    this.#inherited = undefined;
    if (!isEdited) this.#leftBehind = new Map();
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
   * default.
   */
  get #isAnswerInItself(): boolean {
    const { field } = this;
    if (!field.required || !field.inUse) return false;
    const { whole, fixed } = this.#claims();
    if (whole || !fixed.size) return false;
    return !field.inputs.some((inner) => inner !== field && inner.required && inner.editable);
  }

  /**
   * Opens a branch, or none for -1, as an edit. Answers that both branches ask for stay; those of the old branch alone
   * leave the value.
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
    const returning = this.#leftBehind.get(index);
    const old = this.#claims();
    this.#leftBehind.set(this.chosen.peek(), before);
    this.#open(-1);
    if (index < 0) return cell.load(undefined, true);

    // Take out what the old branch bound. Keys that no field binds stay.
    if (old.whole || !isRecord(before)) cell.load({});
    else cell.stored = Object.fromEntries(Object.entries(before).filter(([key]) => !cell.children?.has(key)));
    for (const part of old.parts) if (!part.fields.length) part.load(undefined);

    // What the new branch held earlier goes in before it opens, so that its own variants and maps find it.
    for (const [key, value] of Object.entries(isRecord(returning) ? returning : {})) {
      if (!cell.child(key).fields.length) cell.child(key).load(value);
    }
    this.#open(index);

    const now = this.#claims();
    if (now.whole) return cell.load(returning ?? now.whole.spec.default, true);
    // Carry over the answers that both branches ask for, but not one that names either branch.
    for (const part of now.parts) {
      const answer = own(before, part.key!);
      if (now.fixed.has(part)) part.load(undefined);
      else if (old.parts.has(part) && !old.fixed.has(part) && answer !== undefined) part.patch(answer);
    }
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
