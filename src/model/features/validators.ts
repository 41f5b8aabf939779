/** The feature for `validator`: checks that the host supplies, and that may take time. */
import { batch, signal, untracked } from '@preact/signals-core';
import { quoted } from '../../definition/check.js';
import { copy, equal, getOrAdd } from '../../definition/data.js';
import type { Diagnostic } from '../../definition/diagnostics.js';
import type { Cell } from '../cell.js';
import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import type { FormModel, Task, Validator } from '../form-model.js';
import { error, isError, NO_ISSUES, type Issue } from '../issue.js';
import { hasAnswer } from '../rules/check-field.js';
import { reportFailure } from './failures.js';
import { follow } from './follow.js';
import { isThenable, LatestRequest, supplied } from './request.js';
import { addTask } from '../tasks.js';

/** Typing has paused when no key has come for this long. */
const PAUSE_MS = 300;

/** Any truthy reply is an error, and text is its message. */
function issueOf(reply: unknown): Issue | undefined {
  if (!reply) return undefined;
  return { ...error('validator'), text: typeof reply === 'string' ? reply : undefined };
}

/** Whether more edits may follow at once, as with keys, a slider's track or a host's own control. */
const comesInRuns = ({ typed, fields }: Cell): boolean =>
  !!typed || fields.some(({ kind }) => kind === 'number' || kind === 'other');

const reaches = new WeakMap<readonly Cell[], Set<Cell>>();

/** The cells that an edit has changed, and all above them. It is worked out once, as each row asks. */
const reachOf = (cells: readonly Cell[]): Set<Cell> => getOrAdd(reaches, cells, () => new Set(cells.flatMap(upFrom)));

const upFrom = (cell: Cell): Cell[] => [cell, ...(cell.parent ? upFrom(cell.parent) : [])];

const pause = (signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, PAUSE_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
  });

/** One of the host's validators, as all the fields of a form that name it share it. */
class NamedValidator {
  /** Whether all its replies have come at once. Unknown until it has been asked. */
  isInstant?: boolean;
  /** The copy of the form's value that it was last given. A copy for each row would cost the square of the rows. */
  #given?: { revision: number; context: unknown; values: unknown };

  constructor(
    readonly form: FormModel,
    readonly name: string,
  ) {}

  /** The host's function, once it has supplied one. Reactive. */
  get check(): Validator | undefined {
    return supplied(this.form.validators.value, this.name);
  }

  get #values(): unknown {
    const revision = this.form.revision.peek();
    const context = this.form.context.peek();
    if (this.#given?.revision !== revision || this.#given.context !== context) {
      this.#given = { revision, context, values: copy(this.form.value) };
    }
    return this.#given.values;
  }

  ask(answer: unknown, signal: AbortSignal): ReturnType<Validator> {
    const reply = this.check!(copy(answer), { values: this.#values, signal });
    this.isInstant = this.isInstant !== false && !isThenable(reply);
    return reply;
  }
}

const validatorsByForm = new WeakMap<FormModel, Map<string, NamedValidator>>();

function validatorNamed(form: FormModel, name: string): NamedValidator {
  const validators = getOrAdd(validatorsByForm, form, () => new Map());
  return getOrAdd(validators, name, () => new NamedValidator(form, name));
}

/** Asks a host's validator about each new answer of its field, and when the form is validated. */
class Validation implements Task {
  /** Holds the wait for a pause in typing too, so that the verdict is pending from the first key. */
  readonly #request = new LatestRequest();
  /** What the validator said, and about which value. */
  readonly #verdict = signal<{ about: unknown; issue: Issue } | undefined>(undefined);
  /** The answer that the validator was last asked about, or is about to be, and the form's revision then. */
  #latest?: { about: unknown; revision: number; isHeldBack: boolean };
  /** False while the answer is as it was loaded, which is checked only when the form is validated. */
  #checksChanges = false;

  constructor(
    readonly field: FieldState,
    readonly validator: NamedValidator,
  ) {
    const { form } = field;
    const cell = field.cell!;
    field.addCheck((found) => {
      const verdict = this.#verdict.value;
      return verdict && !found.some(isError) && equal(verdict.about, cell.read()) ? [verdict.issue] : NO_ISSUES;
    });
    const leave = field.leave.bind(field);
    field.leave = () => {
      if (this.#latest?.isHeldBack) this.run();
      leave();
    };
    follow(field, () => this.#followAnswer());
    const stopListening = cell.onStore(() => {
      if (!cell.edited) this.#checksChanges = false;
    });
    addTask(this);
    field.onDispose(() => {
      stopListening();
      this.#request.cancel();
      form.tasks.delete(this);
    });
  }

  get pending(): Promise<void> | undefined {
    return this.#request.pending;
  }

  /** Whether there is an answer to ask about: one that passes all the other rules. */
  get #isAskable(): boolean {
    const { field } = this;
    if (!this.validator.check || !field.validated || !hasAnswer(field.cell!.read())) return false;
    return !field.issues.some((issue) => isError(issue) && issue !== this.#verdict.value?.issue);
  }

  /** An answer also changes by an undo, a host's correction or a computation, and may come to pass the other rules. */
  #followAnswer(): void {
    const { form, cell, spec } = this.field;
    const isWanted = this.#isAskable && form.connected.value;
    const answer = cell!.read();
    untracked(() => {
      const isSame = this.#latest && equal(answer, this.#latest.about);
      if (isSame && (isWanted || !this.pending)) return;
      if (spec.compute && form.editing) this.#checksChanges = true;
      if (!isWanted || !this.#checksChanges) this.#cancel();
      // In an edit, `edited` is called next, and knows whether it was typed.
      else if (form.editing) this.#holdBack();
      else this.#askAfterPause();
    });
  }

  #cancel(): void {
    this.#latest = undefined;
    this.#request.cancel();
  }

  #start<T>(isHeldBack: boolean, ...request: Parameters<typeof LatestRequest.prototype.start<T>>): void {
    const { form, cell } = this.field;
    this.#latest = { about: cell!.read(), revision: form.revision.peek(), isHeldBack };
    // As one change, so that the form never seems valid between two requests.
    batch(() => this.#request.start(...request));
  }

  #holdBack(): void {
    const run = (): void => this.run();
    this.#start(true, pause, run, run);
  }

  #askAfterPause(): void {
    const isSlow = !this.validator.isInstant && this.#isAskable && this.field.form.connected.peek();
    if (!isSlow) this.run();
    else if (!this.#isUpToDate || !this.#latest!.isHeldBack) this.#holdBack();
  }

  /** Whether nothing in the form has changed since the latest request. */
  get #isUpToDate(): boolean {
    return this.#latest?.revision === this.field.form.revision.peek();
  }

  run(): void {
    const { field, validator } = this;
    if (this.pending && this.#isUpToDate && !this.#latest!.isHeldBack) return;
    this.#checksChanges = true;
    if (!this.#isAskable) {
      this.#cancel();
      this.#verdict.value = undefined;
      return;
    }
    const about = field.cell!.read();
    const settle = (issue: Issue | undefined): void => {
      this.#verdict.value = issue && { about, issue };
    };
    this.#start(
      false,
      (signal) => validator.ask(about, signal),
      (reply) => settle(issueOf(reply)),
      (cause) => {
        reportFailure(field.form, validator.name, `The validator "${validator.name}" failed:`, cause);
        settle({ ...error('checkFailed'), retry: () => this.run() });
      },
    );
  }

  edited(cells: readonly Cell[]): void {
    // A validator sees all the values, so an edit elsewhere may be what puts its error right.
    if (!reachOf(cells).has(this.field.cell!) && !this.#verdict.value && !this.pending) return;
    // The answer's own change may have been noticed first.
    if (this.#isUpToDate && !this.#latest!.isHeldBack) return;
    this.#checksChanges = true;
    if (comesInRuns(cells.at(-1)!)) this.#askAfterPause();
    else this.run();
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
    const { validator } = field.spec;
    if (validator && field.cell) new Validation(field, validatorNamed(field.form, validator));
  },
};
