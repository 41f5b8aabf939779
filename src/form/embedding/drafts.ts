/** `draft-key`: keeps unsent answers in the browser, and restores them over the record that they were typed on. */
import { effect, signal, untracked } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { PROPERTY } from '../../controls/signal-element.js';
import { equal } from '../../definition/data.js';
import { draftWords } from '../../i18n/en/sending.js';
import { dependOn } from '../../model/depend-on.js';
import type { Draft } from '../../model/draft.js';
import { onAbort } from '../lifetime.js';
import { DraftSlot, forgetPosted, keyOf, readPosted, sweepDrafts } from './draft-store.js';
import styles from './embedding.css';
import { EmbeddingPart } from './part.js';
import { isUnsent, openPagesOf, restoreDraft, takeDraft } from './unsent.js';

/** Saves after every edit, and draws the notice that a draft has been restored. */
export default class DraftsPart extends EmbeddingPart {
  static override sheets = [styles];
  static override properties = { draftKey: PROPERTY };

  declare draftKey: string;
  readonly #restored = signal<Draft | undefined>(undefined);
  /** What a host's form has posted from this tab, and may have failed to deliver. */
  readonly #posted = signal<Draft | undefined>(undefined);
  /** True from a restore until its steps and tabs have been opened. */
  readonly #isReopening = signal(false);
  /** The place in storage, with what its key was made from. */
  #place?: { draftKey: string; record: unknown; slot: DraftSlot };
  /** The model's revision after a restore. Until there is more to keep, the draft may still be another tab's. */
  #restoredAt?: number;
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
    addEventListener('storage', (event) => this.#place?.slot.giveWay(event), { signal: until });
    sweepDrafts();
    const stop = effect(() => {
      dependOn(model.revision, model.notes.all, this.#isReopening);
      // Reading them follows the turning of pages.
      openPagesOf(this.flow);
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
    const key = isSame ? last.slot.key : keyOf(draftKey, model);
    const slot = key === last?.slot.key ? last.slot : new DraftSlot(key);
    this.#place = { draftKey, record: model.record, slot };
    if (slot !== last?.slot || (!isSame && this.#isUntouched)) this.#restore(slot);
    this.#save(slot);
  }

  #restore(slot: DraftSlot): void {
    const { model } = this.flow;
    const draft = model.dirty ? undefined : slot.read();
    this.#restored.value = draft;
    this.#posted.value = readPosted(slot.key);
    if (draft) void this.#reopen(draft);
    this.#restoredAt = draft && model.revision.peek();
    this.#isUntouched = !!draft;
  }

  async #reopen(draft: Draft): Promise<void> {
    this.#isReopening.value = true;
    await restoreDraft(this.flow, draft);
    this.#isReopening.value = false;
  }

  get #isAsRestored(): boolean {
    if (this.flow.model.revision.peek() !== this.#restoredAt) return false;
    return this.#isReopening.peek() || equal(openPagesOf(this.flow), this.#restored.peek()?.pages ?? {});
  }

  #save(slot: DraftSlot): void {
    if (!isUnsent(this.flow.model)) {
      slot.remove();
      this.#restored.value = undefined;
      this.#isUntouched = false;
      return;
    }
    this.#posted.value = undefined;
    if (this.#isAsRestored) return;
    this.#restoredAt = undefined;
    slot.write(takeDraft(this.flow));
  }

  /** Ends the offer of what was posted, with or without taking it up. */
  async #settlePosted(wanted?: Draft): Promise<void> {
    forgetPosted(this.#place!.slot.key);
    this.#posted.value = undefined;
    this.#restored.value = wanted;
    if (wanted) await this.#reopen(wanted);
    // The button that was pressed has gone.
    await this.flow.services.form.focusOn();
  }

  #discard(): void {
    const { form } = this.flow.services;
    form.reset();
    void form.focusOn();
  }

  #timeOf({ saved }: Draft): string {
    return new Date(saved).toLocaleString(this.services.locale.value.lang, { dateStyle: 'medium', timeStyle: 'short' });
  }

  #drawButton(key: string, press: () => unknown): unknown {
    return html`<button type="button" class="df-link" @click=${press}>${this.t(key)}</button>`;
  }

  #drawNotice(draft: Draft): unknown {
    return html`
      <p class="df-notice df-restored">
        ${this.t(draftWords.restored, { time: this.#timeOf(draft) })}
        ${draft.partial ? this.t(draftWords.left) : nothing}
        ${draft.unsigned ? this.t(draftWords.unsigned) : nothing}
        ${this.#drawButton(draftWords.discard, () => this.#discard())}
      </p>`;
  }

  #drawOffer(posted: Draft): unknown {
    return html`
      <p class="df-notice df-restored">
        ${this.t(draftWords.posted, { time: this.#timeOf(posted) })}
        ${this.#drawButton(draftWords.bringBack, () => this.#settlePosted(posted))}
        ${this.#drawButton(draftWords.discard, () => this.#settlePosted())}
      </p>`;
  }

  protected override render(): unknown {
    const draft = this.#restored.value;
    const posted = this.#posted.value;
    const offer = posted ? this.#drawOffer(posted) : nothing;
    return html`<div role="status">${draft ? this.#drawNotice(draft) : offer}</div>`;
  }
}
