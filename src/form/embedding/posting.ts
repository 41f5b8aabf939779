import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { asText, equal, own } from '../../definition/data.js';
import { causeOf } from '../../definition/diagnostics.js';
import { sendingWords } from '../../i18n/en/sending.js';
import { locate, type Note } from '../../model/notes.js';
import { fire } from '../events.js';
import { onAbort } from '../lifetime.js';
import type { Carrier } from '../submission.js';
import styles from './embedding.css';
import { Part } from './part.js';
import { problemsOf, send, type Reply } from './request.js';

/** Posts the answers to the form's `action`, and shows how that goes. */
export default class Posting extends Part implements Carrier {
  static override sheets = [styles];

  /** While a post is under way, the share of its files that has gone, or -1 where it has none. */
  readonly #progress = signal<number | undefined>(undefined);
  /** The model's revision when a post succeeded. The next edit or load ends the news. */
  readonly #sentAt = signal(-1);
  #failure?: Note;
  #until!: AbortSignal;

  protected connect(until: AbortSignal): void {
    const { submission } = this;
    this.#until = until;
    submission.carrier = this;
    onAbort(until, () => submission.carrier === this && (submission.carrier = undefined));
  }

  async carry(approve: () => Promise<{ value: unknown } | undefined>): Promise<boolean> {
    const {
      model,
      services: { form },
    } = this.submission;
    const until = this.#until;
    // The last failure is no fault of the answers, and must not refuse the next try.
    model.notes.keep((note) => note.issue !== this.#failure?.issue);
    const detail = await approve();
    if (!detail) return false;
    const { value } = detail;
    const [answers, record] = [model.value, model.record];
    const locateSent = this.#snapshot();
    let reply: Reply = { status: 0, body: undefined, url: '' };
    let cause = '';
    this.#setProgress(-1);
    try {
      const { action = '', method, enctype, headers } = form;
      reply = await send(
        {
          action,
          method,
          enctype,
          value,
          headers: (await (typeof headers === 'function' ? headers() : headers)) ?? {},
        },
        until,
        (share) => this.#setProgress(share),
      );
    } catch (error) {
      cause = causeOf(error);
    }
    this.#setProgress(undefined);
    if (until.aborted) return false;
    const isSent = reply.status >= 200 && reply.status < 300;
    // A reply about a record that has since been replaced marks nothing on the new one.
    if (model.record === record) {
      if (!isSent) this.#showFailure(reply, cause, locateSent);
      else {
        model.markClean(answers);
        if (equal(answers, model.value)) this.#sentAt.value = model.revision.peek();
      }
    }
    fire(form, isSent ? 'submitted' : 'submiterror', { value, ...reply });
    return isSent;
  }

  /** Pointers in a reply are about the answers as they were sent. This gives where each is now, unless it has been edited since. */
  #snapshot(): (path: string) => string | undefined {
    const { model } = this.submission;
    const sent = new Map(model.inputs.map(({ path, cell }) => [path, { cell: cell!, value: cell!.output }]));
    return (path) => {
      const now = locate(model.root, path);
      const then = sent.get(`${now.cell.pointer}${now.rest}`);
      return !then || then.cell === model.root
        ? path
        : equal(then.value, then.cell.output)
          ? then.cell.pointer
          : undefined;
    };
  }

  #showFailure(reply: Reply, cause: string, locateSent: (path: string) => string | undefined): void {
    const { submission } = this;
    const {
      model,
      services: { form },
    } = submission;
    const problems = problemsOf(reply).flatMap(({ path, text }) => {
      const current = locateSent(path);
      return current === undefined ? [] : { path: current, text };
    });
    form.showMessages(problems);
    if (!problems.length) {
      const said = ['detail', 'title', 'message', 'error']
        .map((key) => own(reply.body, key))
        .find((text) => typeof text === 'string');
      const reason = cause || (reply.status && [reply.status, said].filter(Boolean).map(asText).join(': '));
      const text = reason ? this.t(sendingWords.refused, { cause: reason }) : this.t(sendingWords.offline);
      this.#failure = {
        cell: model.root,
        rest: '',
        fromHost: true,
        issue: { severity: 'error', code: 'sendFailed', text, retry: () => void form.submit() },
      };
      model.notes.all.value = [...model.notes.all.peek(), this.#failure];
    }
    void submission.showRefusal();
  }

  #setProgress(share: number | undefined): void {
    const { form } = this.submission.services;
    this.#progress.value = share;
    // Not `disabled`, which would drop the focus from the button that was pressed.
    for (const button of form.querySelectorAll('.df-actions > [type=submit]'))
      button.ariaDisabled = share === undefined ? null : 'true';
    form.toggleAttribute('busy', share !== undefined);
  }

  protected override render(): unknown {
    const share = this.#progress.value;
    const sentAt = this.#sentAt.value;
    const isSent = sentAt >= 0 && sentAt === this.submission.model.revision.value;
    const busy = this.t(sendingWords.busy);
    return html`
      <div role="status">${
        share !== undefined
          ? html`<p class="df-sending">${busy}<progress aria-label=${busy} value=${share < 0 ? nothing : share}></progress></p>`
          : isSent
            ? html`<p class="df-notice df-sent">${this.t(sendingWords.done)}</p>`
            : nothing
      }</div>`;
  }
}
