import { batch, signal, type ReadonlySignal } from '@preact/signals-core';
import type { Data } from '../definition/data.js';
import { Work } from '../form/work.js';
import type { FormResponse } from '../formats/uimf/metadata.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import type { Locale } from '../i18n/locale.js';
import { Dialogs } from './dialogs.js';
import { isEndless } from './endless.js';
import { fireEvent } from './event-handlers.js';
import { Feedback } from './feedback.js';
import type { Target } from './link.js';
import { Router } from './router.js';
import { Server } from './server.js';
import { Session, type Result } from './session.js';
import { Trouble, type Failure } from './trouble.js';
import type { UimfForm } from './uimf-form.js';

/** Where a form stands inside another. */
export interface Nest {
  owner: Frame;
  target: Target;
  hops: number;
  isModal?: boolean;
  /** The form whose action this is, which is posted again after it. */
  opener?: Session;
}

/** The state of one `<uimf-form>`: which form it shows, and what stands around that. Inline forms and modals have frames of their own. */
export class Frame {
  readonly session = signal<Session | undefined>(undefined);
  readonly isLoading = signal(false);
  readonly isClosed = signal(false);
  /** Why there is no form, or why the next one could not be opened. */
  readonly failure = signal<Failure | undefined>(undefined);
  readonly feedback: Feedback = new Feedback(this);
  readonly dialogs: Dialogs = new Dialogs(this);
  readonly children = new Set<Frame>();
  nest?: Nest;
  /** What it shows, or is loading. */
  target?: Target;
  /** Set when the focus belongs on the form as soon as it is drawn. */
  wantsFocus = false;
  readonly #server: Server;
  readonly #router = new Router();
  readonly #work = new Work();
  #shownTarget?: Target;
  #round = 0;

  constructor(
    readonly element: UimfForm,
    readonly locale: ReadonlySignal<Locale>,
  ) {
    this.#server = new Server(element);
  }

  get owner(): Frame | undefined {
    return this.nest?.owner;
  }

  get top(): Frame {
    return this.owner?.top ?? this;
  }

  get ancestors(): Frame[] {
    return this.owner ? [this.owner, ...this.owner.ancestors] : [];
  }

  get family(): Frame[] {
    return [this, ...[...this.children].flatMap((child) => child.family)];
  }

  /** The frame of the modal that this one is in. */
  get modal(): Frame | undefined {
    return this.nest?.isModal ? this : this.owner?.modal;
  }

  /** The nearest frame that a post in this one does not close. */
  get lasting(): Frame {
    return this.nest?.isModal ? this.owner! : this;
  }

  /** The frame that a person sees this one in: its modal, or the page's. */
  get #screen(): Frame {
    return this.modal ?? this.top;
  }

  get server(): Server {
    return this.top.#server;
  }

  get isRouted(): boolean {
    return !this.nest && this.element.isConnected && this.element.router != null && this.element.router !== false;
  }

  waitFor(work: Promise<unknown>): void {
    this.top.#work.add(work);
  }

  settled(): Promise<void> {
    return this.top.#work.settled(() => this.session.peek()?.inputs.ready);
  }

  /** Returns false when a listener has cancelled the event. */
  tell(type: string, detail: Data, cancelable = false): boolean {
    // A modal may have closed, and the page still wants to know.
    const { element } = [this, ...this.ancestors].find((frame) => frame.element.isConnected) ?? this;
    return element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }));
  }

  /** Shows a form. The one before stays, with its answers, until the metadata is there. `from` says what to do with the address. */
  async open(target: Target | undefined, hops = 0, from?: 'address' | 'link'): Promise<void> {
    const round = ++this.#round;
    this.target = target;
    for (const { session } of this.family) session.peek()?.end();
    batch(() => {
      this.failure.value = undefined;
      this.isClosed.value = false;
      this.isLoading.value = !!target;
      if (!target) this.session.value = undefined;
    });
    if (!target) return;
    try {
      if (isEndless(this, target)) throw new Trouble(words.endless, { id: target.form });
      const metadata = await this.server.metadata(target.form);
      if (round !== this.#round) return;
      const values =
        this.isRouted && from ? this.#router.arrive(target, metadata, from, hops) : target.inputFieldValues;
      const session = new Session(this, metadata, values, { hops });
      await session.inputs.ready;
      if (round !== this.#round) return;
      this.wantsFocus = !!this.nest?.isModal || (!!this.session.peek() && this.element.matches(':focus-within'));
      this.feedback.diagnostics = [];
      this.#shownTarget = target;
      batch(() => {
        this.dialogs.closeForms();
        this.session.value = session;
        this.isLoading.value = false;
      });
      await session.start();
    } catch (error) {
      if (round !== this.#round) return;
      batch(() => {
        this.isLoading.value = false;
        // A link that leads nowhere costs no answers. In any other case the form before would pass for the one that was asked for.
        if (from === 'link' && this.session.peek()) this.target = this.#shownTarget;
        else this.session.value = undefined;
        this.failure.value = { error, retry: () => this.waitFor(this.open(target, 0, from)) };
      });
    }
  }

  navigate(target: Target, hops = 0): void {
    const { top } = this;
    if (!target.form) throw new Trouble(words.unknownForm, { id: '' });
    if (!top.tell('navigate', { ...target }, true)) return this.modal?.close();
    top.waitFor(top.open(target, hops, 'link'));
  }

  /** Forgets all metadata, and opens a form afresh: the same one, unless told. */
  reload(target: Target | undefined, hops = 0): void {
    const { top } = this;
    this.server.forget();
    top.tell('reload', {});
    if (target?.form) this.navigate(target, hops);
    else top.waitFor(top.open(top.target, hops));
  }

  /** A person has started something, so the messages about what came before are stale. */
  acted(): void {
    this.top.#router.hasActed = true;
    this.#screen.feedback.clear();
  }

  /** A person's post has brought outputs. */
  answered(session: Session, { answers, response }: Result, isSubmit: boolean): void {
    const { metadata, locale } = session;
    const hasOutputs = !!metadata.layout || metadata.outputFields.some(({ hidden }) => !hidden);
    if (isSubmit && hasOutputs) this.#screen.feedback.announcement.value = locale.text(words.answered);
    else if (isSubmit && !response.functionsToRun.length)
      this.feedback.notify({ tone: 'success', text: locale.text(words.done) });
    if (this.isRouted) this.#router.keep(session, answers);
  }

  /** A person's submit has been handled. */
  async submitted({ metadata }: Session, response: FormResponse): Promise<void> {
    if (!this.nest?.isModal) return;
    if (metadata.closeOnPostIfModal) this.close();
    await this.owner!.completed(this.nest.opener, metadata.id, response);
  }

  /** An action that this frame's form offers has run. */
  async completed(opener: Session | undefined, form: string, response: FormResponse): Promise<void> {
    const hasMoved =
      /^(redirect|reload)$/.test(response.handler) || this.top.isLoading.peek() || opener !== this.session.peek();
    const detail = { form, response, owner: this.element };
    if (!hasMoved) {
      await this.session.peek()?.refresh();
      for (const frame of [this, ...this.ancestors]) {
        const session = frame.session.peek();
        if (session) await fireEvent(session, 'action-list:run', detail);
      }
    }
    this.tell('action-list:run', detail);
  }

  /** Closes a modal, or takes an inline form away. */
  close(): void {
    const { nest } = this;
    if (!nest) return;
    this.isClosed.value = true;
    nest.owner.dialogs.closeForms(nest);
    for (const notice of this.feedback.notices.peek()) nest.owner.feedback.notify(notice);
    this.feedback.clear();
  }
}
