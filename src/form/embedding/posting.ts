/** `action`: posts the answers, and shows how that goes. */
import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { equal } from '../../definition/data.js';
import { causeOf } from '../../definition/diagnostics.js';
import { sendingWords } from '../../i18n/en/sending.js';
import type { FormModel } from '../../model/form-model.js';
import type { Issue } from '../../model/issue.js';
import { locate } from '../../model/notes.js';
import { fire, type PostReply } from '../events.js';
import { onAbort } from '../lifetime.js';
import type { Approved, Carrier } from '../submit-flow.js';
import styles from './embedding.css';
import { EmbeddingPart } from './part.js';
import { problemsOf, reasonOf } from './reply.js';
import { send } from './request.js';

/** A post that is under way. `share` is how much of its files has gone, where it has any. */
interface Progress {
  share?: number;
}

/** Gives where a place of the answers, as they were sent, is now; nothing if it has been edited since. */
type FollowPath = (sentPath: string) => string | undefined;

const NO_REPLY: PostReply = { status: 0, body: undefined, url: '' };

/** A person may move rows and edit answers while a post is under way, and its reply knows nothing of that. */
function rememberPlaces(model: FormModel): FollowPath {
  const sent = new Map(model.inputs.map(({ path, cell }) => [path, { cell: cell!, value: cell!.output }]));
  return (path) => {
    const { cell, rest } = locate(model.root, path);
    const then = sent.get(`${cell.pointer}${rest}`);
    if (!then || then.cell === model.root) return path;
    return equal(then.value, then.cell.output) ? then.cell.pointer : undefined;
  };
}

/** Carries a submit to the server, and draws its progress and its success. */
export default class PostingPart extends EmbeddingPart implements Carrier {
  static override sheets = [styles];

  readonly #progress = signal<Progress | undefined>(undefined);
  /** The model's revision when a post succeeded. The next edit or load ends the news. */
  readonly #sentAt = signal<number | undefined>(undefined);
  #failure?: Issue;
  #until!: AbortSignal;

  protected start(until: AbortSignal): void {
    const { flow } = this;
    this.#until = until;
    flow.carrier = this;
    onAbort(until, () => {
      if (flow.carrier === this) flow.carrier = undefined;
    });
  }

  async carry(approve: () => Promise<Approved | undefined>): Promise<boolean> {
    const { model, services } = this.flow;
    const until = this.#until;
    // The last failure is no fault of the answers, and must not refuse the next try.
    model.notes.keep(({ issue }) => issue !== this.#failure);
    const approved = await approve();
    if (!approved) return false;

    const { value } = approved;
    const { value: answers, record } = model;
    const followPath = rememberPlaces(model);
    const { reply, cause } = await this.#post(value, until);
    if (until.aborted) return false;

    const isSent = reply.status >= 200 && reply.status < 300;
    // A reply about a record that has since been replaced marks nothing on the new one.
    if (model.record === record) {
      if (isSent) this.#markSent(answers);
      else this.#showFailure(reply, cause, followPath);
    }
    fire(services.form, isSent ? 'submitted' : 'submiterror', { value, ...reply });
    return isSent;
  }

  /** `cause` says why the request could not even be made. */
  async #post(value: unknown, until: AbortSignal): Promise<{ reply: PostReply; cause?: string }> {
    const { action = '', method, enctype, headers: given } = this.flow.services.form;
    this.#setProgress({});
    try {
      const headers = (await (typeof given === 'function' ? given() : given)) ?? {};
      const onProgress = (share: number): void => this.#setProgress({ share });
      return { reply: await send({ action, method, enctype, value, headers }, until, onProgress) };
    } catch (error) {
      return { reply: NO_REPLY, cause: causeOf(error) };
    } finally {
      this.#setProgress(undefined);
    }
  }

  #markSent(answers: unknown): void {
    const { model } = this.flow;
    model.markClean(answers);
    if (equal(answers, model.value)) this.#sentAt.value = model.revision.peek();
  }

  #showFailure(reply: PostReply, cause: string | undefined, followPath: FollowPath): void {
    const problems = problemsOf(reply).flatMap(({ path, text }) => {
      const current = followPath(path);
      return current === undefined ? [] : { path: current, text };
    });
    this.flow.services.form.showMessages(problems);
    if (!problems.length) this.#offerRetry(cause || reasonOf(reply));
    void this.flow.showRefusal();
  }

  #offerRetry(cause: string): void {
    const { model, services } = this.flow;
    const text = cause ? this.t(sendingWords.refused, { cause }) : this.t(sendingWords.offline);
    const issue: Issue = { severity: 'error', code: 'sendFailed', text, retry: () => void services.form.submit() };
    this.#failure = issue;
    model.notes.all.value = [...model.notes.all.peek(), { cell: model.root, rest: '', fromHost: true, issue }];
  }

  #setProgress(progress: Progress | undefined): void {
    const { form } = this.flow.services;
    this.#progress.value = progress;
    // Not `disabled`, which would drop the focus from the button that was pressed.
    for (const button of form.querySelectorAll('.df-actions > [type=submit]')) {
      button.ariaDisabled = progress ? 'true' : null;
    }
    form.toggleAttribute('busy', !!progress);
  }

  #drawNews(): unknown {
    const progress = this.#progress.value;
    if (progress) {
      const busy = this.t(sendingWords.busy);
      return html`
        <p class="df-sending">${busy}<progress aria-label=${busy} value=${progress.share ?? nothing}></progress></p>`;
    }
    const sentAt = this.#sentAt.value;
    const isSent = sentAt !== undefined && sentAt === this.flow.model.revision.value;
    return isSent ? html`<p class="df-notice df-sent">${this.t(sendingWords.done)}</p>` : nothing;
  }

  protected override render(): unknown {
    return html`<div role="status">${this.#drawNews()}</div>`;
  }
}
