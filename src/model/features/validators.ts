/** The feature for `validator`: checks that the host supplies, and that may take time. */
import { effect, signal, untracked } from '@preact/signals-core';
import { quoted } from '../../definition/check.js';
import { copy, equal } from '../../definition/data.js';
import type { Diagnostic } from '../../definition/diagnostics.js';
import type { Cell } from '../cell.js';
import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import type { FormModel, Task } from '../form-model.js';
import { error, isError, NO_ISSUES, type Issue } from '../issue.js';
import { hasAnswer } from '../rules/check-field.js';
import { LatestRequest, supplied } from './request.js';

/** Any truthy reply is an error, and text is its message. */
function issueOf(reply: unknown): Issue | undefined {
  if (!reply) return undefined;
  return { ...error('validator'), text: typeof reply === 'string' ? reply : undefined };
}

/** Asks a host's validator after each edit of its field, and when the form is validated. */
class Validation implements Task {
  readonly #request = new LatestRequest();
  /** What the validator said, and about which value. */
  readonly #verdict = signal<{ about: unknown; issue: Issue } | undefined>(undefined);
  /** The value that the latest request is about. */
  #asked: unknown;

  constructor(readonly field: FieldState) {
    const { form } = field;
    field.addCheck((found) => {
      const verdict = this.#verdict.value;
      return verdict && !found.some(isError) && equal(verdict.about, field.cell!.read()) ? [verdict.issue] : NO_ISSUES;
    });
    const stopCancelling = effect(() => {
      const isWanted = form.connected.value && field.validated && equal(field.cell!.read(), this.#asked);
      if (!isWanted) untracked(() => this.#request.cancel());
    });
    form.tasks.add(this);
    field.onDispose(() => {
      stopCancelling();
      this.#request.cancel();
      form.tasks.delete(this);
    });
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
    if (!validator || !field.validated || failsAnyway || !hasAnswer(about)) {
      this.#verdict.value = undefined;
      return;
    }
    const settle = (issue: Issue | undefined): void => {
      this.#verdict.value = issue && { about, issue };
    };
    this.#asked = about;
    this.#request.start(
      (signal) => validator(copy(about), { values: copy(form.value), signal }),
      (reply) => settle(issueOf(reply)),
      () => settle({ ...error('checkFailed'), retry: () => this.run() }),
    );
  }

  edited(cell: Cell): void {
    // A validator sees all the values, so an edit elsewhere may be what puts its error right.
    if (!cell.isWithin(this.field.cell!) && !this.#verdict.value && !this.pending) return;
    this.#request.cancel();
    this.run();
  }
}

function missingValidators(form: FormModel): Diagnostic[] {
  return [...form.compiled.places]
    .filter(([{ validator }]) => validator && !supplied(form.validators.value, validator))
    .map(([field, at]) => ({
      severity: 'warning',
      at: `${at}/validator`,
      text: `${quoted(field)}: the host has not supplied the validator "${field.validator}", so it is not run.`,
    }));
}

/** Runs each field's validator, and warns of those that the host has yet to supply. */
export const feature: Feature = {
  start(form) {
    form.waiting.push(() => missingValidators(form));
  },
  attach(field) {
    if (field.spec.validator && field.cell) new Validation(field);
  },
};
