/**
 * What the browser keeps of the element with the page's history entry, as it does of a native control.
 * Left to itself, it would keep the posted entries, passwords and all.
 */
import { own } from '../../definition/data.js';
import { dependOn } from '../../model/depend-on.js';
import { fingerprint, isDraft } from '../../model/draft.js';
import type { SubmitFlow } from '../submit-flow.js';
import { restoreDraft, takeDraft } from './unsent.js';

/** Writes the state as a draft, and lays it over the record when a person comes back. */
export class HistoryState {
  readonly #flow: SubmitFlow;
  /** Long records are not hashed again for each key. */
  #hashed?: { record: unknown; top: unknown; key: string };

  constructor(flow: SubmitFlow) {
    this.#flow = flow;
  }

  get #recordKey(): string {
    const { model } = this.#flow;
    const { record } = model;
    const top = model.top.peek();
    if (!this.#hashed || this.#hashed.record !== record || this.#hashed.top !== top) {
      this.#hashed = { record, top, key: fingerprint(model) };
    }
    return this.#hashed.key;
  }

  /** The text to keep, if there is any. Reactive. */
  get state(): string | null {
    const { model, owner, services } = this.#flow;
    dependOn(model.revision);
    // An input named `matches` hides that method of its form.
    const isOff = [owner.peek(), services.form].some(
      (element) => element && Element.prototype.matches.call(element, '[autocomplete=off]'),
    );
    if (!model.top.value || !model.root.edited || isOff) return null;
    try {
      return JSON.stringify({ ...takeDraft(this.#flow), record: this.#recordKey });
    } catch {
      // An answer that JSON can't hold must not keep the others from being posted.
      return null;
    }
  }

  /** Lays the kept answers over the record that they were typed on, once that has been loaded. Reactive. */
  restore(): void {
    const { model, restored, services } = this.#flow;
    const state = restored.value;
    dependOn(model.revision);
    if (typeof state !== 'string' || !model.top.value) return;
    // Out of the effect, as the host is told of the change.
    services.waitFor(Promise.resolve().then(() => this.#apply(state)));
  }

  #apply(state: string): void {
    const { model, restored } = this.#flow;
    const kept: unknown = JSON.parse(state);
    if (restored.peek() !== state || own(kept, 'record') !== this.#recordKey) return;
    restored.value = undefined;
    if (isDraft(kept) && !model.dirty) void restoreDraft(this.#flow, kept);
  }
}
