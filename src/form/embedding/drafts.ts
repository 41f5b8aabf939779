/** `draft-key`: keeps unsent answers in the browser, and restores them over the record that they were typed on. */
import { effect, signal, untracked } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { PROPERTY } from '../../controls/signal-element.js';
import { draftWords } from '../../i18n/en/sending.js';
import { dependOn } from '../../model/depend-on.js';
import { applyDraft, fingerprint, toDraft, type Draft } from '../../model/draft.js';
import { isError } from '../../model/issue.js';
import { onAbort } from '../lifetime.js';
import { readDraft, removeDraft, sweepDrafts, writeDraft } from './draft-store.js';
import styles from './embedding.css';
import { EmbeddingPart } from './part.js';

/** Saves after every edit, and draws the notice that a draft has been restored. */
export default class DraftsPart extends EmbeddingPart {
  static override sheets = [styles];
  static override properties = { draftKey: PROPERTY };

  declare draftKey: string;
  readonly #restored = signal<Draft | undefined>(undefined);
  /** The key in storage, with what it was made from. */
  #place?: { draftKey: string; record: unknown; key: string };
  /** Whether the stored draft is this form's own doing; another tab's is left alone. */
  #isWritten = false;
  /** True from a restore until the first press or change. The same record, loaded meanwhile, has only come late. */
  #isUntouched = false;
  #isQueued = false;

  protected start(until: AbortSignal): void {
    const { model, services } = this.flow;
    const touch = (): void => {
      this.#isUntouched = false;
    };
    for (const type of ['click', 'keydown']) {
      this.ownerDocument.addEventListener(type, touch, { capture: true, signal: until });
    }
    services.form.addEventListener('change', touch, { signal: until });
    sweepDrafts();
    const stop = effect(() => {
      dependOn(model.revision, model.notes.all);
      this.#queue();
    });
    onAbort(until, stop);
  }

  protected override propertyChanged(): void {
    if (this.hasUpdated) this.#queue();
  }

  /** Out of the effect, as restoring a draft is an edit. */
  #queue(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    const followed = Promise.resolve().then(() => {
      this.#isQueued = false;
      if (this.flow.model.top.peek()) untracked(() => this.#follow());
    });
    this.flow.services.waitFor(followed);
  }

  #follow(): void {
    const { model } = this.flow;
    const { draftKey } = this;
    const last = this.#place;
    const isSame = last?.draftKey === draftKey && last.record === model.record;
    const key = isSame ? last.key : `${draftKey}:${fingerprint(model)}`;
    this.#place = { draftKey, record: model.record, key };
    if (key !== last?.key || (!isSame && this.#isUntouched)) this.#restore(key);
    this.#save(key);
  }

  #restore(key: string): void {
    const { model } = this.flow;
    const draft = model.dirty ? undefined : readDraft(key);
    this.#isWritten = false;
    this.#restored.value = draft;
    if (draft) applyDraft(model, draft);
    this.#isUntouched = !!draft;
  }

  #save(key: string): void {
    const { model } = this.flow;
    // The host's errors after a submit mean that its save failed.
    const hasFailed = model.root.edited && model.notes.all.peek().some((note) => note.fromHost && isError(note.issue));
    const isUnsent = model.dirty || hasFailed;
    if (isUnsent) {
      writeDraft(key, toDraft(model));
    } else {
      if (this.#isWritten) removeDraft(key);
      this.#restored.value = undefined;
      this.#isUntouched = false;
    }
    this.#isWritten = isUnsent;
  }

  #discard(): void {
    const { form } = this.flow.services;
    form.reset();
    void form.focusOn();
  }

  #drawNotice({ saved, partial }: Draft): unknown {
    const { lang } = this.services.locale.value;
    const time = new Date(saved).toLocaleString(lang, { dateStyle: 'medium', timeStyle: 'short' });
    return html`
      <p class="df-notice df-restored">
        ${this.t(draftWords.restored, { time })} ${partial ? this.t(draftWords.left) : nothing}
        <button type="button" class="df-link" @click=${this.#discard}>${this.t(draftWords.discard)}</button>
      </p>`;
  }

  protected override render(): unknown {
    const draft = this.#restored.value;
    return html`<div role="status">${draft ? this.#drawNotice(draft) : nothing}</div>`;
  }
}
