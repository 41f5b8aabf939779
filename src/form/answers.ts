/** The `value` property: what the host is handed after an edit, and what it means when the host assigns one. */
import { copy, equal } from '../definition/data.js';
import type { FormModel } from '../model/form-model.js';
import type { Snapshot } from '../model/history.js';
import { Echoes } from './echoes.js';
import { fire } from './events.js';
import type { FormServices } from './form-services.js';

/** Stands between the model and the host. It fires `input` and `change`, and loads or corrects the answers. */
export class Answers {
  readonly #model: FormModel;
  readonly #services: FormServices;
  readonly #echoes: Echoes;
  /** Copies, so that a host that changes one changes nothing in the form. */
  readonly #handedOut = new WeakMap<Snapshot, unknown>();
  #hasHostsRecord = false;
  /** What the host has last assigned, since a submit began. */
  #assigned: unknown;

  constructor(model: FormModel, services: FormServices) {
    this.#model = model;
    this.#services = services;
    this.#echoes = new Echoes(services.form);
    model.onChange = (path) => this.#announce(path);
  }

  get value(): unknown {
    return this.#valueAt(this.#model.snapshot.peek());
  }

  set value(given: unknown) {
    // Frameworks clear a control with either.
    const value = given === null || given === '' ? undefined : given;
    const meaning = this.#echoes.judge(value);
    this.#assigned = value;
    this.#model.confirmSaved(value);
    if (equal(value, this.#model.snapshot.peek()())) return;
    this.#hasHostsRecord = value !== undefined;
    if (meaning === 'correction') this.#model.patch(value);
    else if (meaning === 'late echo') this.#services.waitFor(this.#echoes.unlessOvertaken(() => this.#load(value)));
    else this.#load(value);
  }

  /** Starts from the record that the metadata brings, unless the host or a person has given answers. */
  offer(record: unknown): void {
    const model = this.#model;
    if (!this.#hasHostsRecord && !model.root.edited && !equal(record, model.record)) model.load(record);
  }

  /** Returns to the loaded record. */
  reset(): void {
    const before = this.#model.value;
    this.#load(this.#model.record);
    this.#services.resets.value = this.#services.resets.peek() + 1;
    // The host's copy of the value would otherwise keep what has just been undone.
    if (!equal(before, this.#model.value)) this.#announce('');
    this.expectRecord();
  }

  /** Takes back the last edit or, with `isRedo`, makes it again. Returns whether there was one. */
  undo(isRedo: boolean): boolean {
    const isDone = this.#model.undo(isRedo);
    if (isDone) this.#echoes.expectReply();
    return isDone;
  }

  /** Runs a submit. Hosts answer one with the saved record, which may well equal a value that the form has sent. */
  async whileSubmitting(submit: () => Promise<boolean>): Promise<boolean> {
    this.expectRecord();
    this.#assigned = undefined;
    const isSent = await submit();
    // A listener of `submit` assigns it before the answers count as saved.
    this.#model.confirmSaved(this.#assigned);
    return isSent;
  }

  /** What the host assigns next is a record, whatever the form has sent it. */
  expectRecord(): void {
    this.#echoes.forget();
  }

  #load(record: unknown): void {
    this.expectRecord();
    this.#services.press.cancel();
    this.#model.load(record);
    this.#services.refused.value = new Set();
  }

  #valueAt(snapshot: Snapshot): unknown {
    if (!this.#handedOut.has(snapshot)) {
      // Before there is a form, no answers are an empty object.
      const value = this.#model.top.peek() ? snapshot() : (snapshot() ?? {});
      this.#handedOut.set(snapshot, copy(value));
    }
    return this.#handedOut.get(snapshot);
  }

  #announce(path: string): void {
    const snapshot = this.#model.snapshot.peek();
    const valueThen = (): unknown => this.#valueAt(snapshot);
    // A getter, so that a key in a long form copies nothing that nobody reads.
    const detail = {
      get value() {
        return valueThen();
      },
      path,
    };
    this.#echoes.sending(snapshot, () => {
      fire(this.#services.form, 'input', detail);
      fire(this.#services.form, 'change', detail);
    });
  }
}
