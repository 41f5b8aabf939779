import { copy, equal } from '../definition/data.js';
import type { FormModel } from '../model/form-model.js';
import type { Snapshot } from '../model/history.js';
import { Echoes } from './echoes.js';
import type { FormServices } from './form-services.js';

/** The `value` property: what the host is handed, and what an assignment means. */
export class Answers {
  readonly #echoes = new Echoes();
  /** Copies, so that a host that changes one changes nothing in the form. */
  readonly #handed = new WeakMap<Snapshot, unknown>();
  #isHosts = false;

  constructor(
    readonly model: FormModel,
    readonly services: FormServices,
    readonly loaded: () => void,
  ) {}

  get value(): unknown {
    return this.valueAt(this.model.snapshot.peek());
  }

  valueAt(snapshot: Snapshot): unknown {
    if (!this.#handed.has(snapshot))
      this.#handed.set(snapshot, copy(this.model.top.peek() ? snapshot() : (snapshot() ?? {})));
    return this.#handed.get(snapshot);
  }

  set value(given: unknown) {
    const { model, services } = this;
    const echoes = this.#echoes;
    // Frameworks clear a control with either.
    const value = given === null || given === '' ? undefined : given;
    const isEcho = echoes.isEcho(value);
    echoes.drop();
    if (equal(value, model.snapshot.peek()())) return;
    this.#isHosts = value !== undefined;
    // A timer that was due before the key may run before the reply's time is over. No event is under way then.
    if (echoes.isReplying && (!isEcho || window.event)) model.patch(value);
    else if (isEcho && services.form.matches(':focus-within')) services.waitFor(echoes.hold(() => this.load(value)));
    else this.load(value);
  }

  load(record: unknown): void {
    this.forget();
    this.services.press.cancel();
    this.model.load(record);
    this.loaded();
  }

  /** Starts from the record that the metadata brings, unless the host or a person has given answers. */
  offer(record: unknown): void {
    const { model } = this;
    if (!this.#isHosts && !model.root.edited && !equal(record, model.record)) model.load(record);
  }

  /** A person's edit is about to be announced. */
  edited(): void {
    this.#echoes.sent(this.model.snapshot.peek());
  }

  /** What the host assigns from now on is no echo. */
  forget(): void {
    this.#echoes.drop();
    this.#echoes.forget();
  }
}
