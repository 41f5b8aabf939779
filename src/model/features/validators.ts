import { effect, signal, untracked } from '@preact/signals-core';
import { quoted } from '../../definition/check.js';
import { asText, copy, equal } from '../../definition/data.js';
import type { Cell } from '../cell.js';
import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import type { Task } from '../form-model.js';
import { error, isError, NO_ISSUES, type Issue } from '../issue.js';
import { hasAnswer } from '../rules/check-field.js';
import { LatestRequest, supplied } from './request.js';

/** Asks a host's validator after each edit of its field, and when the form is validated. */
class Validation implements Task {
  readonly #request = new LatestRequest();
  /** What the validator said, and about which value. */
  readonly #verdict = signal<{ about: unknown; issue: Issue } | undefined>(undefined);
  #asked: unknown;

  constructor(readonly field: FieldState) {
    (field.checks ??= []).push((found) => {
      const verdict = this.#verdict.value;
      return verdict && !found.some(isError) && equal(verdict.about, field.cell!.read()) ? [verdict.issue] : NO_ISSUES;
    });
    const stop = effect(() => {
      if (!field.form.connected.value || !field.validated || !equal(field.cell!.read(), this.#asked))
        untracked(() => this.#request.cancel());
    });
    field.form.tasks.add(this);
    (field.cleanups ??= []).push(stop, () => (this.#request.cancel(), field.form.tasks.delete(this)));
  }

  get pending(): Promise<void> | undefined {
    return this.#request.pending;
  }

  run(): void {
    const { field } = this;
    const { form } = field;
    const about = field.cell!.read();
    if (this.pending) return;
    const validator = supplied(form.validators.value, field.spec.validator!);
    const failsAnyway = field.issues.some((issue) => isError(issue) && issue !== this.#verdict.value?.issue);
    if (!validator || !field.validated || failsAnyway || !hasAnswer(about))
      return void (this.#verdict.value = undefined);
    this.#asked = about;
    this.#request.start(
      (signal) => validator(copy(about), { values: copy(form.value), signal }),
      (text) =>
        (this.#verdict.value = text
          ? { about, issue: { ...error('validator'), text: typeof text === 'string' ? text : undefined } }
          : undefined),
      () => (this.#verdict.value = { about, issue: { ...error('checkFailed'), retry: () => this.run() } }),
    );
  }

  edited(cell: Cell): void {
    let above: Cell | undefined = cell;
    while (above && above !== this.field.cell) above = above.parent;
    // A validator sees all the values, so an edit elsewhere may be what puts its error right.
    if (!above && !this.#verdict.value && !this.pending) return;
    this.#request.cancel();
    this.run();
  }
}

export const feature: Feature = {
  start(form) {
    form.waiting.push(() =>
      [...form.compiled.places]
        .filter(([{ validator }]) => validator && !supplied(form.validators.value, validator))
        .map(([field, at]) => ({
          severity: 'warning',
          at: `${at}/validator`,
          text: `${quoted(field)}: the host has not supplied the validator "${asText(field.validator)}", so it is not run.`,
        })),
    );
  },
  attach(field) {
    if (field.spec.validator && field.cell) new Validation(field);
  },
};
