/** Clears a choice that a person's edit of another answer has ruled out. Loading a record clears nothing. */
import type { Cell } from '../../cell.js';
import type { FieldState } from '../../field-state.js';
import type { Task } from '../../form-model.js';
import { cellsReadBy } from './conditions.js';

/** Whether the conditions that show a field read an edited cell, at first hand or through the answers that they read. */
function dependsOn(field: FieldState, edited: Cell): boolean {
  // The loop also reaches the fields that it adds.
  const fields = new Set([field]);
  for (const each of fields) {
    if (each.parent?.isConditional) fields.add(each.parent);
    for (const cell of cellsReadBy(each)) {
      if (cell.isWithin(edited) || edited.isWithin(cell)) return true;
      for (const cause of cell.fields) fields.add(cause);
    }
  }
  return false;
}

/** A property has a field for each condition. An answer is ruled out if the one on show lacks what another offers. */
function isRuledOut(answer: unknown, field: FieldState): boolean {
  const offers = (other: FieldState): boolean => other.kind !== 'choice' || !!other.optionFor(answer);
  return !offers(field) && field.cell!.fields.some((other) => !other.spec.hidden && offers(other));
}

/** Watches over one choice that a condition shows. */
class DependentChoice implements Task {
  readonly pending = undefined;
  /** What a key has cleared. On the way from 25 to 30 a box holds 3, so the next key may bring the answer back. */
  #suspended?: { cause: Cell; answer: unknown; left: unknown };

  constructor(readonly field: FieldState) {}

  edited(causes: readonly Cell[]): void {
    for (const cause of causes) this.#follow(cause);
  }

  #follow(cause: Cell): void {
    const cell = this.field.cell!;
    if (cause.isWithin(cell) || cell.isWithin(cause)) return;
    if (this.#suspended?.cause === cause) this.#resume();
    if (cell.stored !== undefined && this.#isOpen) this.#clear(cause);
  }

  /** A constant can't be edited, but it takes the place of the answer that is cleared. */
  get #isOpen(): boolean {
    const { field } = this;
    return field.editable || (field.visible && field.spec.implied !== undefined && !field.parent!.readonly);
  }

  #clear(cause: Cell): void {
    const { field } = this;
    const cell = field.cell!;
    const kept = field.chosen.filter((answer) => !isRuledOut(answer, field));
    if (kept.length === field.chosen.length || !dependsOn(field, cause)) return;
    const answer = cell.stored;
    // It is as if nobody had answered yet: a default applies, and no error shows.
    field.form.change(cell, () => (kept.length ? cell.load(kept, true) : cell.load(undefined)));
    this.#suspended = cause.typed && { cause, answer, left: cell.stored };
  }

  #resume(): void {
    const { cell, form, visible } = this.field;
    const { answer, left, cause } = this.#suspended!;
    if (visible && cause.typed) return;
    this.#suspended = undefined;
    if (!cause.typed || cell!.stored !== left) return;
    form.change(cell!, () => cell!.load(answer, true));
    // The field that has taken this one's place may rule the answer out too.
    for (const task of form.tasks) if (task.field.cell === cell && task instanceof DependentChoice) task.#follow(cause);
  }
}

/** Has a choice cleared whenever an edit rules it out. */
export function clearWhenRuledOut(field: FieldState): void {
  const task = new DependentChoice(field);
  // It is never pending, so validation need not wait for it.
  field.form.tasks.add(task);
  field.onDispose(() => field.form.tasks.delete(task));
}
