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
import { problemsIn, type Problem } from './problems.js';
import { receiptOf, type Exchange, type Receipt } from './receipt.js';
import { isAboutAnswers, wordFailure } from './reply.js';
import { send } from './request.js';

/** A post that is under way. `share` is how much of its files has gone, where it has any. */
interface Progress {
  share?: number;
}

/** Gives the errors in a reply's body at the places where their answers are now, but for those edited since. */
type ReadProblems = (body: unknown) => Problem[];

/** `cause` says why the request could not even be made. */
type PostOutcome = Exchange & { cause?: string };

const NO_REPLY: PostReply = { status: 0, body: undefined, url: '' };

/** A person may move rows and edit answers while a post is under way, and its reply knows nothing of that. */
function rememberPlaces(model: FormModel): ReadProblems {
  const sent = new Map(model.inputs.map(({ path, cell }) => [path, { cell: cell!, value: cell!.output }]));
  const places = model.inputs.map(({ path, kind }) => ({ path, isStructure: kind === 'structure' }));
  const follow = (path: string): string | undefined => {
    const { cell, rest } = locate(model.root, path);
    const then = sent.get(`${cell.pointer}${rest}`);
    if (!then || then.cell === model.root) return path;
    return equal(then.value, then.cell.output) ? then.cell.pointer : undefined;
  };
  return (body) =>
    problemsIn(body, places).flatMap(({ path, text }) => {
      const current = follow(path);
      return current === undefined ? [] : { path: current, text };
    });
}

/** Carries a submit to the server, and draws its progress and its success. */
export default class PostingPart extends EmbeddingPart implements Carrier {
  static override sheets = [styles];

  readonly #progress = signal<Progress | undefined>(undefined);
  /** The model's revision when a post succeeded. The next edit or load ends the news. */
  readonly #sentAt = signal<number | undefined>(undefined);
  #failure?: Issue;
  /** The errors of the last reply, and the answers that stood when it came. */
  #refusal?: { issues: Set<Issue>; answers: unknown };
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
    this.#forgetLastReply();
    const approved = await approve();
    if (!approved) return false;

    const { value } = approved;
    const { value: answers, record } = model;
    const readProblems = rememberPlaces(model);
    const outcome = await this.#post(value, until);
    if (until.aborted) return false;

    const receipt = receiptOf(outcome);
    const isSent = receipt === 'received';
    // A reply about a record that has since been replaced marks nothing on the new one.
    if (model.record === record) {
      if (isSent) this.#markSent(answers);
      else this.#showFailure(outcome, receipt, readProblems);
    }
    fire(services.form, isSent ? 'submitted' : 'submiterror', { value, ...outcome.reply });
    return isSent;
  }

  /** A failure is no fault of the answers. An error may have been mended by any edit, which the server alone knows. */
  #forgetLastReply(): void {
    const { model } = this.flow;
    const outdated = this.#refusal && !equal(this.#refusal.answers, model.value) ? this.#refusal.issues : undefined;
    model.notes.keep(({ issue }) => issue !== this.#failure && !outdated?.has(issue));
  }

  async #post(value: unknown, until: AbortSignal): Promise<PostOutcome> {
    const { action = '', method, enctype, headers: given } = this.flow.services.form;
    this.#setProgress({});
    try {
      const headers = (await (typeof given === 'function' ? given() : given)) ?? {};
      const onProgress = (share: number): void => this.#setProgress({ share });
      return await send({ action, method, enctype, value, headers }, until, onProgress);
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

  #showFailure(outcome: PostOutcome, receipt: Receipt, readProblems: ReadProblems): void {
    const { model, services } = this.flow;
    const { reply, cause } = outcome;
    const problems = receipt === 'refused' && isAboutAnswers(reply) ? readProblems(reply.body) : [];
    services.form.showMessages(problems);
    const notes = model.notes.all.peek().filter(({ fromHost }) => fromHost);
    this.#refusal = { issues: new Set(notes.map(({ issue }) => issue)), answers: model.value };
    if (cause) this.#offerRetry(this.t(sendingWords.refused, { cause }));
    else if (!problems.length) this.#offerRetry(wordFailure(outcome, receipt, services.locale.value));
    void this.flow.showRefusal();
  }

  #offerRetry(text: string): void {
    const { model, services } = this.flow;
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
