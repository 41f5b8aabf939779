/** Opens the forms of one `<uimf-form>`, and ties it to the forms that it stands in. `state.ts` has its contract. */
import { batch, signal, type ReadonlySignal } from '@preact/signals-core';
import type { Data } from '../definition/data.js';
import { Work } from '../form/work.js';
import type { FormResponse } from '../formats/uimf/metadata.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import type { Locale } from '../i18n/locale.js';
import { DialogStack } from './dialogs.js';
import { isEndless } from './endless.js';
import { fireEvent } from './event-handlers.js';
import { Feedback } from './feedback.js';
import { Router } from './router.js';
import { Server } from './server.js';
import { FormSession } from './session.js';
import type { Frame, FrameElement, Nest, OpenedBy, PostResult, Session } from './state.js';
import type { FormTarget } from './target.js';
import { Trouble, type ShownFailure } from './trouble.js';

/** The frame of an element. Of the server, the router and the work under way, only the top frame's are used. */
export class FormFrame implements Frame {
  readonly session = signal<Session | undefined>(undefined);
  readonly isLoading = signal(false);
  readonly isClosed = signal(false);
  readonly failure = signal<ShownFailure | undefined>(undefined);
  readonly feedback: Feedback;
  readonly dialogs: DialogStack = new DialogStack(this);
  readonly children = new Set<Frame>();
  nest?: Nest;
  target?: FormTarget;
  wantsFocus = false;
  readonly #server: Server;
  readonly #router = new Router();
  readonly #work = new Work();
  /** The target of the session, while `target` may be one that is still loading. */
  #shownTarget?: FormTarget;
  /** Counts the calls of `open`, so that one can tell that a later one has overtaken it. */
  #openings = 0;

  constructor(
    readonly element: FrameElement,
    readonly locale: ReadonlySignal<Locale>,
  ) {
    this.#server = new Server(element);
    this.feedback = new Feedback(locale, () => this.#noticeFrame.feedback);
  }

  get owner(): FormFrame | undefined {
    return this.nest?.owner as FormFrame | undefined;
  }

  get top(): FormFrame {
    return this.owner?.top ?? this;
  }

  get ancestors(): Frame[] {
    return this.owner ? [this.owner, ...this.owner.ancestors] : [];
  }

  get family(): Frame[] {
    return [this, ...[...this.children].flatMap((child) => child.family)];
  }

  get modal(): Frame | undefined {
    return this.nest?.isModal ? this : this.owner?.modal;
  }

  get lasting(): Frame {
    return this.nest?.isModal ? this.nest.owner : this;
  }

  get server(): Server {
    return this.top.#server;
  }

  get isRouted(): boolean {
    const { isConnected, router } = this.element;
    return !this.nest && isConnected && router != null && router !== false;
  }

  /** The frame that a person sees this one in: its modal, or the page's. */
  get #screen(): Frame {
    return this.modal ?? this.top;
  }

  /** Notices stand on the page, or in the modal while one covers that. */
  get #noticeFrame(): Frame {
    const isOpenModal = ({ nest, isClosed }: Frame): boolean => !!nest?.isModal && !isClosed.peek();
    return [this, ...this.ancestors].find(isOpenModal) ?? this.top;
  }

  waitFor(work: Promise<unknown>): void {
    this.top.#work.add(work);
  }

  /** Resolves when no frame of the page's form has anything left to load or to draw. */
  settled(): Promise<void> {
    return this.top.#work.settled(() => this.session.peek()?.inputs.ready);
  }

  dispatch(type: string, detail: Data, cancelable = false): boolean {
    // A modal may have closed, and the page still wants to know.
    const { element } = [this, ...this.ancestors].find((frame) => frame.element.isConnected) ?? this;
    return element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }));
  }

  async open(target: FormTarget | undefined, hops = 0, openedBy?: OpenedBy): Promise<void> {
    const opening = ++this.#openings;
    const isOvertaken = (): boolean => opening !== this.#openings;
    this.#startLoading(target);
    if (!target) return;
    try {
      if (isEndless(this, target)) throw new Trouble(words.endless, { id: target.form });
      const metadata = await this.server.metadata(target.form);
      if (isOvertaken()) return;
      const values =
        this.isRouted && openedBy ? this.#router.arrive(target, metadata, openedBy, hops) : target.inputFieldValues;
      const session = new FormSession(this, metadata, values, { hops });
      await session.inputs.ready;
      if (isOvertaken()) return;
      this.#show(session, target);
      await session.start();
    } catch (error) {
      if (!isOvertaken()) this.#showFailure(error, target, openedBy);
    }
  }

  navigate(target: FormTarget, hops = 0): void {
    const { top } = this;
    if (!target.form) throw new Trouble(words.unknownForm, { id: '' });
    const mayOpen = top.dispatch('navigate', { ...target }, true);
    if (mayOpen) top.waitFor(top.open(target, hops, 'link'));
    else this.modal?.close();
  }

  reload(target: FormTarget | undefined, hops = 0): void {
    const { top } = this;
    this.server.forget();
    top.dispatch('reload', {});
    if (target?.form) this.navigate(target, hops);
    else top.waitFor(top.open(top.target, hops));
  }

  close(): void {
    const { nest } = this;
    if (!nest) return;
    this.isClosed.value = true;
    nest.owner.dialogs.closeForms(nest);
    // Nobody may have read its notices yet.
    for (const notice of this.feedback.notices.peek()) nest.owner.feedback.notify(notice);
    this.feedback.clear();
  }

  onUserAction(): void {
    this.top.#router.hasActed = true;
    this.#screen.feedback.clear();
  }

  onOutputs(session: Session, { answers, response }: PostResult, isSubmit: boolean): void {
    const { metadata, locale } = session;
    const hasOutputs = !!metadata.layout || metadata.outputFields.some(({ hidden }) => !hidden);
    if (isSubmit && hasOutputs) {
      this.#screen.feedback.announcement.value = locale.text(words.answered);
    } else if (isSubmit && !response.functionsToRun.length) {
      // Nothing else would tell that the submit has worked.
      this.feedback.notify({ tone: 'success', text: locale.text(words.done) });
    }
    if (this.isRouted) this.#router.keep(session, answers);
  }

  async onSubmitted({ metadata }: Session, response: FormResponse): Promise<void> {
    const { nest } = this;
    if (!nest?.isModal) return;
    if (metadata.closeOnPostIfModal) this.close();
    await nest.owner.onActionCompleted(nest.opener, metadata.id, response);
  }

  async onActionCompleted(opener: Session | undefined, form: string, response: FormResponse): Promise<void> {
    const leadsElsewhere = response.handler === 'redirect' || response.handler === 'reload';
    const isOpenerGone = leadsElsewhere || this.top.isLoading.peek() || opener !== this.session.peek();
    const detail = { form, response, owner: this.element };
    if (!isOpenerGone) {
      await opener?.refresh();
      for (const frame of [this, ...this.ancestors]) {
        const session = frame.session.peek();
        if (session) await fireEvent(session, 'action-list:run', detail);
      }
    }
    this.dispatch('action-list:run', detail);
  }

  #startLoading(target: FormTarget | undefined): void {
    this.target = target;
    for (const { session } of this.family) session.peek()?.end();
    batch(() => {
      this.failure.value = undefined;
      this.isClosed.value = false;
      this.isLoading.value = !!target;
      if (!target) this.session.value = undefined;
    });
  }

  #show(session: Session, target: FormTarget): void {
    const replacesFocusedForm = !!this.session.peek() && this.element.matches(':focus-within');
    this.wantsFocus = !!this.nest?.isModal || replacesFocusedForm;
    this.feedback.diagnostics = [];
    this.#shownTarget = target;
    batch(() => {
      this.dialogs.closeForms();
      this.session.value = session;
      this.isLoading.value = false;
    });
  }

  #showFailure(error: unknown, target: FormTarget, openedBy?: OpenedBy): void {
    batch(() => {
      this.isLoading.value = false;
      // After a link that leads nowhere, the form stays with its answers.
      // In any other case it must go, or it would pass for the form that was asked for.
      if (openedBy === 'link' && this.session.peek()) this.target = this.#shownTarget;
      else this.session.value = undefined;
      this.failure.value = { error, retry: () => this.waitFor(this.open(target, 0, openedBy)) };
    });
  }
}
