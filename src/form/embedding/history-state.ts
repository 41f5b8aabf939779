import { own } from '../../definition/data.js';
import { applyDraft, fingerprint, isDraft, toDraft } from '../../model/draft.js';
import type { Submission } from '../submission.js';

/** What the browser keeps of a native control with the page's history entry. Left to itself, it would keep the entries, passwords and all. */
export class HistoryState {
  /** Long records are not hashed again for each key. */
  #named?: { record: unknown; top: unknown; key: string };

  constructor(readonly submission: Submission) {}

  get #key(): string {
    const { model } = this.submission;
    const [record, top] = [model.record, model.top.peek()];
    if (!this.#named || this.#named.record !== record || this.#named.top !== top)
      this.#named = { record, top, key: fingerprint(model) };
    return this.#named.key;
  }

  /** Reactive. */
  get state(): string | null {
    const { model, owner } = this.submission;
    void model.revision.value;
    const isKept = model.top.value && model.root.edited && owner.peek()?.getAttribute('autocomplete') !== 'off';
    try {
      return isKept ? JSON.stringify({ ...toDraft(model), record: this.#key }) : null;
    } catch {
      // An answer that JSON can't hold must not keep the others from being posted.
      return null;
    }
  }

  /** Lays the kept answers over the record that they were typed on, once that has been loaded. Reactive. */
  restore(): void {
    const { model, restored, services } = this.submission;
    const state = restored.value;
    void model.revision.value;
    if (typeof state !== 'string' || !model.top.value) return;
    // Not inside an effect, as the host is told of the change.
    services.waitFor(
      Promise.resolve().then(() => {
        const kept: unknown = JSON.parse(state);
        if (restored.peek() !== state || own(kept, 'record') !== this.#key) return;
        restored.value = undefined;
        if (isDraft(kept) && !model.dirty) applyDraft(model, kept);
      }),
    );
  }
}
