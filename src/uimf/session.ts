/** Checks, posts and posts again one form of a server. `state.ts` has its contract. */
import { batch, signal } from '@preact/signals-core';
import { copy, equal, own, type Data } from '../definition/data.js';
import { pageOf, type Pagination } from '../formats/uimf/inputs/ranges.js';
import { findField, type FormMetadata, type FormResponse, type InputFieldMetadata } from '../formats/uimf/metadata.js';
import { answersOf, wireValuesOf } from '../formats/uimf/values.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import type { Locale } from '../i18n/locale.js';
import { MOST_HOPS } from './endless.js';
import { fireEvent, isBoundToOutput } from './event-handlers.js';
import { sendFiles } from './files.js';
import { FormInputs, type InputsOwner } from './inputs.js';
import { handleResponse } from './responses.js';
import type { Server } from './server.js';
import type { Frame, PostCause, PostOptions, PostResult, Session } from './state.js';
import { Trouble, type ShownFailure } from './trouble.js';

/** The names that servers give to the event of an edit. */
const EDIT_EVENTS = ['input:changed', 'input:change', 'on-change'];

/** The session of a form. Making one makes its inputs, and `start` begins its life cycle. */
export class FormSession implements Session, InputsOwner {
  readonly inputs: FormInputs;
  readonly opening: Data;
  readonly unsent = new Set<string>();
  readonly result = signal<PostResult | undefined>(undefined);
  readonly pending = signal<Data | undefined>(undefined);
  readonly failure = signal<ShownFailure | undefined>(undefined);
  readonly mirrored = signal<ReadonlyMap<string, unknown>>(new Map());
  readonly busyLinks = signal<readonly unknown[]>([]);
  readonly runningActions = new Set<Session>();
  readonly isUnseen: boolean;
  hops: number;
  /** Goes up with each post and with `end`, so that a post can tell that its response no longer counts. */
  #round = 0;
  #hasLoaded = false;

  constructor(
    readonly frame: Frame,
    readonly metadata: FormMetadata,
    values: unknown,
    { hops = 0, isUnseen = false },
  ) {
    this.hops = hops;
    this.isUnseen = isUnseen;
    this.opening = answersOf(metadata.inputFields, values);
    this.inputs = new FormInputs(this, this.opening);
  }

  get server(): Server {
    return this.frame.server;
  }

  get locale(): Locale {
    return this.frame.locale.peek();
  }

  get steeringInputs(): InputFieldMetadata[] {
    const { postOnLoad, inputFields } = this.metadata;
    return postOnLoad ? inputFields.filter((input) => input.hidden && isBoundToOutput(input)) : [];
  }

  get isEditForm(): boolean {
    return !this.metadata.postOnLoadValidation && this.steeringInputs.length > 0;
  }

  /** Fires `form:loaded`, and makes the first post if the form asks for one and no handler has made it. */
  async start(): Promise<void> {
    const { metadata } = this;
    await this.inputs.ready;
    await fireEvent(this, 'form:loaded', { metadata });
    if (metadata.postOnLoad && !this.#round) {
      await this.post({ cause: 'automatic', hops: this.hops, skipsCheck: !metadata.postOnLoadValidation });
    }
  }

  end(): void {
    for (const action of this.runningActions) action.end();
    this.#round++;
    this.pending.value = undefined;
  }

  onEdit(input: InputFieldMetadata): void {
    this.unsent.add(input.id);
    for (const event of EDIT_EVENTS) this.frame.waitFor(fireEvent(this, event, { input }));
  }

  post(options: PostOptions): Promise<FormResponse | undefined> {
    const work = this.#post(options);
    this.frame.waitFor(work);
    return work;
  }

  submit(): Promise<FormResponse | undefined> {
    return this.post({ cause: 'submit' });
  }

  refresh(hops = 0, cause: PostCause = 'automatic'): Promise<FormResponse | undefined> {
    if (!this.isEditForm) return this.post({ cause, hops });
    const changes = Object.fromEntries(this.steeringInputs.map(({ id }) => [id, own(this.opening, id)]));
    return this.post({ cause, hops, changes, skipsCheck: true });
  }

  pageOf(paginator: unknown): Pagination | undefined {
    const input = findField(this.metadata.inputFields, paginator);
    return input && pageOf(own(this.result.value?.answers, input.id));
  }

  turnPage(paginator: unknown, page: Pagination, hops = 0): void {
    const { id } = findField(this.metadata.inputFields, paginator)!;
    this.inputs.set({ [id]: page });
    void this.refresh(hops, hops ? 'automatic' : 'turn');
  }

  asksTheSame(answers: Data, others: Data): boolean {
    return this.metadata.inputFields.every(
      ({ id, type, hidden }) => hidden || type === 'paginator' || equal(own(answers, id), own(others, id)),
    );
  }

  async #post(options: PostOptions): Promise<FormResponse | undefined> {
    const { frame, metadata, inputs } = this;
    const { cause, hops = 0, changes } = options;
    const currentAnswers = (): Data => ({ ...inputs.answers, ...changes });
    if (cause !== 'automatic') frame.onUserAction();
    if (!(await this.#mayPost(options))) return undefined;
    if (cause === 'submit') this.#returnToFirstPage();
    // A person's post is not made twice at once. An automatic one may follow an action, and must see what that did.
    if (cause !== 'automatic' && equal(this.pending.peek(), currentAnswers())) return undefined;

    const round = ++this.#round;
    const isOvertaken = (): boolean => round !== this.#round;
    const unsentBefore = [...this.unsent];
    this.hops = hops;
    batch(() => {
      this.pending.value = currentAnswers();
      this.failure.value = undefined;
    });
    try {
      const mayGoOn = await fireEvent(this, 'form:posting');
      if (!mayGoOn || isOvertaken()) return undefined;
      // A handler of that event may have changed the answers.
      const answers = copy(currentAnswers());
      const values = wireValuesOf(metadata.inputFields, answers);
      // An edit form that is loading its record saves nothing, so what was typed must outlive the response.
      const loadsRecord = this.isEditForm && (!this.#hasLoaded || changes);
      if (!loadsRecord) this.unsent.clear();

      await sendFiles(values, this.server);
      const response = await this.server.run(metadata, values);
      if (isOvertaken()) return undefined;
      await fireEvent(this, 'form:responseReceived', { response });
      if (isOvertaken()) return undefined;

      this.pending.value = undefined;
      this.#hasLoaded = true;
      await handleResponse(this, { response, answers }, cause);
      return response;
    } catch (error) {
      if (isOvertaken()) return undefined;
      for (const id of unsentBefore) this.unsent.add(id);
      this.#showFailure(error, options);
    } finally {
      if (!isOvertaken()) this.pending.value = undefined;
    }
  }

  /** Checks the inputs as far as the post's cause asks, and shows what stands in its way. */
  async #mayPost({ cause, skipsCheck, hops = 0 }: PostOptions): Promise<boolean> {
    const { inputs } = this;
    if (hops > MOST_HOPS) {
      this.failure.value = { error: new Trouble(words.endless, { id: this.metadata.id }) };
      return false;
    }
    await inputs.ready;
    if (skipsCheck) return true;
    if (cause === 'automatic') return !inputs.missing;
    const needsValidation = cause === 'submit' || inputs.missing;
    if (needsValidation && !(await inputs.validate())) return false;
    // Validation passes over an input that nobody can see.
    const { missing } = inputs;
    if (missing) this.failure.value = { error: new Trouble(words.missing, { label: missing.label }) };
    return !missing;
  }

  /** Other answers find other rows, which start on the first page. */
  #returnToFirstPage(): void {
    const paginators = this.metadata.inputFields.filter(({ type }) => type === 'paginator');
    const { answers } = this.inputs;
    const before = this.result.peek()?.answers;
    if (!paginators.length || !before || this.asksTheSame(answers, before)) return;
    const firstPages = paginators.map(({ id }) => [id, { ...pageOf(own(answers, id)), pageIndex: 1 }]);
    this.inputs.set(Object.fromEntries(firstPages));
  }

  #showFailure(error: unknown, options: PostOptions): void {
    const inputErrors = error instanceof Trouble ? error.fields : [];
    const isShownAtInputs = inputErrors.length > 0 && this.inputs.showErrors(inputErrors);
    // Such answers need correcting: trying them again would not help.
    if (isShownAtInputs && options.cause === 'submit') this.inputs.focusError();
    else this.failure.value = { error, retry: () => void this.post({ ...options, hops: 0 }) };
  }
}
