import { effect, signal, untracked } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { draftWords } from '../../i18n/en/sending.js';
import { applyDraft, fingerprint, toDraft, type Draft } from '../../model/draft.js';
import { onAbort } from '../lifetime.js';
import { readDraft, sweepDrafts, writeDraft } from './draft-store.js';
import styles from './embedding.css';
import { Part } from './part.js';

/** Keeps unsent answers in the browser after every edit, and restores them over the record that they were typed on. */
export default class Drafts extends Part {
  static override sheets = [styles];

  readonly #restored = signal<Draft | undefined>(undefined);
  readonly #draftKey = signal('');
  #following?: { draftKey: string; record: unknown; key: string };
  /** Whether the stored draft is this form's own doing; another tab's is left alone. */
  #isWritten = false;
  /** True from a restore until the first press or change. The same record, loaded meanwhile, has only come late. */
  #isUntouched = false;

  protected connect(until: AbortSignal): void {
    const { model, services } = this.submission;
    let isQueued = false;
    const touch = (): boolean => (this.#isUntouched = false);
    for (const type of ['click', 'keydown'])
      this.ownerDocument.addEventListener(type, touch, { capture: true, signal: until });
    services.form.addEventListener('change', touch, { signal: until });
    sweepDrafts();
    onAbort(
      until,
      effect(() => {
        void [model.revision.value, model.notes.all.value, this.#draftKey.value];
        if (isQueued) return;
        isQueued = true;
        services.waitFor(
          Promise.resolve().then(() => {
            isQueued = false;
            if (model.top.peek()) untracked(() => this.#follow());
          }),
        );
      }),
    );
  }

  #follow(): void {
    const { model } = this.submission;
    const draftKey = this.#draftKey.peek();
    const last = this.#following;
    const isSame = last?.draftKey === draftKey && last.record === model.record;
    const key = isSame ? last.key : `${draftKey}:${fingerprint(model)}`;
    this.#following = { draftKey, record: model.record, key };
    if (key !== last?.key || (!isSame && this.#isUntouched)) {
      this.#isWritten = false;
      this.#restored.value = model.dirty ? undefined : readDraft(key);
      if (this.#restored.peek()) applyDraft(model, this.#restored.peek()!);
      this.#isUntouched = !!this.#restored.peek();
    }
    // The host's errors after a submit mean that its save failed.
    const isUnsent =
      model.dirty ||
      (model.root.edited &&
        model.notes.all.peek().some(({ fromHost, issue }) => fromHost && issue.severity === 'error'));
    if (isUnsent || this.#isWritten) writeDraft(key, isUnsent ? toDraft(model) : undefined);
    this.#isWritten = isUnsent;
    if (!isUnsent) [this.#restored.value, this.#isUntouched] = [undefined, false];
  }

  #discard(): void {
    const { form } = this.submission.services;
    form.reset();
    void form.focusOn();
  }

  protected override render(): unknown {
    const draft = this.#restored.value;
    this.#draftKey.value = String(this.settings);
    const time =
      draft &&
      new Date(draft.saved).toLocaleString(this.submission.services.locale.value.lang, {
        dateStyle: 'medium',
        timeStyle: 'short',
      });
    return html`
      <div role="status">${
        draft
          ? html`
        <p class="df-notice df-restored">
          ${this.t(draftWords.restored, { time })} ${draft.partial ? this.t(draftWords.left) : nothing}
          <button type="button" class="df-link" @click=${this.#discard}>${this.t(draftWords.discard)}</button>
        </p>`
          : nothing
      }</div>`;
  }
}
