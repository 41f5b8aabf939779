/** Takes the answers that an edit has ruled out away, down a chain of any length, as part of that edit. */
import { getOrAdd } from '../../definition/data.js';
import type { CheckedField } from '../../definition/check.js';
import type { FieldState } from '../field-state.js';
import type { FormModel } from '../form-model.js';

/** A field that may hold answers which are no longer offered. */
export interface Clearable {
  readonly field: FieldState;
  readonly hasRuledOut: boolean;
  /** Edits the field. */
  clear(): void;
}

/** The fields of one form that wait to be cleared. */
class Clearing {
  readonly #waiting = new Set<Clearable>();
  #isRunning = false;

  constructor(readonly form: FormModel) {}

  add(answers: Clearable): void {
    this.#waiting.add(answers);
  }

  /** What one clearing rules out in turn is left for the next round, so that no chain can overflow the stack. */
  run(): void {
    if (this.#isRunning || !this.#waiting.size) return;
    this.#isRunning = true;
    try {
      this.form.followUp(() => {
        while (this.#waiting.size) this.#runRound();
      });
    } finally {
      this.#isRunning = false;
    }
  }

  /** The rows of a column are cleared as one change, as each change costs a pass over all the rows. */
  #runRound(): void {
    const columns = new Map<CheckedField, Clearable[]>();
    for (const answers of this.#waiting) getOrAdd(columns, answers.field.spec, () => []).push(answers);
    this.#waiting.clear();
    for (const column of columns.values()) {
      const due = column.filter(({ hasRuledOut }) => hasRuledOut);
      if (due.length === 1) due[0]!.clear();
      else if (due.length) this.form.change(due[0]!.field.cell!, () => due.forEach((answers) => answers.clear()));
    }
  }
}

const clearings = new WeakMap<FormModel, Clearing>();

/** Clears the answers now or, with `isSoon`, once the other rows have had the same reply. */
export function clearRuledOut(answers: Clearable, isSoon: boolean): void {
  const { form } = answers.field;
  const clearing = getOrAdd(clearings, form, () => new Clearing(form));
  clearing.add(answers);
  if (isSoon) void Promise.resolve().then(() => clearing.run());
  else clearing.run();
}
