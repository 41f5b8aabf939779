import { batch, signal } from '@preact/signals-core';
import { copy, equal, own, type Data } from '../definition/data.js';
import { pageOf, type Pagination } from '../formats/uimf/inputs/ranges.js';
import { findField, type FormMetadata, type FormResponse, type InputFieldMetadata } from '../formats/uimf/metadata.js';
import { answersOf, wireValuesOf } from '../formats/uimf/values.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import type { Locale } from '../i18n/locale.js';
import { MOST_HOPS } from './endless.js';
import { fireEvent, isBound } from './event-handlers.js';
import { sendFiles } from './files.js';
import type { Frame } from './frame.js';
import { Inputs, type InputsOwner } from './inputs.js';
import { handleResponse } from './responses.js';
import type { Server } from './server.js';
import { Trouble, type Failure } from './trouble.js';

export interface Post {
  /** A submit is checked in full. A `turn` of the page, or a post that is `automatic`, needs the required inputs alone. */
  cause: 'submit' | 'turn' | 'automatic';
  /** How many posts have led to this one since a person last did something. */
  hops?: number;
  skipsCheck?: boolean;
  /** Answers for this post alone. */
  changes?: Data;
}

/** A response, with the answers that it was given for. */
export interface Result {
  response: FormResponse;
  answers: Data;
}

/** One form, from the moment its metadata is there: its inputs, its posts and its latest outputs. */
export class Session implements InputsOwner {
  readonly inputs: Inputs;
  readonly result = signal<Result | undefined>(undefined);
  /** The answers of the post that is under way. */
  readonly pending = signal<Data | undefined>(undefined);
  readonly failure = signal<Failure | undefined>(undefined);
  /** Inputs that stand in for outputs, by the output's lower-cased id. */
  readonly mirrored = signal<ReadonlyMap<string, unknown>>(new Map());
  /** The links whose action is running. */
  readonly acting = signal<readonly unknown[]>([]);
  /** The answers that it was opened with. */
  readonly opening: Data;
  /** The inputs that a person has edited since their answers were last sent. */
  readonly unsent = new Set<string>();
  /** The sessions of the actions that it is running. */
  readonly running = new Set<Session>();
  /** It runs an action, and borrows the frame of the form that offers it. */
  readonly isUnseen: boolean;
  /** The `hops` of its latest post. */
  hops: number;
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
    this.inputs = new Inputs(this, this.opening);
  }

  get server(): Server {
    return this.frame.server;
  }

  get locale(): Locale {
    return this.frame.locale.peek();
  }

  /** The hidden inputs through which a server steers a form that loads a record on its first post and saves on the next. */
  get steering(): InputFieldMetadata[] {
    return this.metadata.postOnLoad ? this.metadata.inputFields.filter((input) => input.hidden && isBound(input)) : [];
  }

  get isEditForm(): boolean {
    return !this.metadata.postOnLoadValidation && this.steering.length > 0;
  }

  async start(): Promise<void> {
    await this.inputs.ready;
    await fireEvent(this, 'form:loaded', { metadata: this.metadata });
    if (this.metadata.postOnLoad && !this.#round)
      await this.post({ cause: 'automatic', hops: this.hops, skipsCheck: !this.metadata.postOnLoadValidation });
  }

  /** No reply counts from now on. */
  end(): void {
    for (const action of this.running) action.end();
    this.#round++;
    this.pending.value = undefined;
  }

  submit(): Promise<FormResponse | undefined> {
    return this.post({ cause: 'submit' });
  }

  edited(input: InputFieldMetadata): void {
    this.unsent.add(input.id);
    for (const event of ['input:changed', 'input:change', 'on-change'])
      this.frame.waitFor(fireEvent(this, event, { input }));
  }

  /** Posts again for fresh outputs. An edit form loads again, since nobody has asked it to save. */
  refresh(hops = 0, cause: Post['cause'] = 'automatic'): Promise<FormResponse | undefined> {
    const changes = this.isEditForm
      ? Object.fromEntries(this.steering.map(({ id }) => [id, own(this.opening, id)]))
      : undefined;
    return this.post({ cause, hops, changes, skipsCheck: this.isEditForm });
  }

  /** The page that the outputs show. */
  pageOf(paginator: unknown): Pagination | undefined {
    const input = findField(this.metadata.inputFields, paginator);
    return input && pageOf(own(this.result.value?.answers, input.id));
  }

  turnPage(paginator: unknown, page: Pagination, hops = 0): void {
    this.inputs.set({ [findField(this.metadata.inputFields, paginator)!.id]: page });
    void this.refresh(hops, hops ? 'automatic' : 'turn');
  }

  /** Resolves with the response once it has been handled, or with nothing if the post was blocked, failed or overtaken. */
  post(post: Post): Promise<FormResponse | undefined> {
    const work = this.#post(post);
    this.frame.waitFor(work);
    return work;
  }

  async #mayPost({ cause, skipsCheck, hops = 0 }: Post): Promise<boolean> {
    const { inputs } = this;
    if (hops > MOST_HOPS) {
      this.failure.value = { error: new Trouble(words.endless, { id: this.metadata.id }) };
      return false;
    }
    await inputs.ready;
    if (skipsCheck) return true;
    if (cause === 'automatic') return !inputs.missing;
    if ((cause === 'submit' || inputs.missing) && !(await inputs.validate())) return false;
    const { missing } = inputs;
    if (missing) this.failure.value = { error: new Trouble(words.missing, { label: missing.label }) };
    return !missing;
  }

  /** Whether two posts differ in nothing that a person answers. */
  asksTheSame(answers: Data, others: Data): boolean {
    return this.metadata.inputFields.every(
      ({ id, type, hidden }) => hidden || type === 'paginator' || equal(own(answers, id), own(others, id)),
    );
  }

  /** Other answers find other rows, which start on the first page. */
  #rewind(): void {
    const paginators = this.metadata.inputFields.filter(({ type }) => type === 'paginator');
    const { answers } = this.inputs;
    const before = this.result.peek()?.answers;
    if (!before || this.asksTheSame(answers, before)) return;
    if (paginators.length)
      this.inputs.set(
        Object.fromEntries(paginators.map(({ id }) => [id, { ...pageOf(own(answers, id)), pageIndex: 1 }])),
      );
  }

  async #post(post: Post): Promise<FormResponse | undefined> {
    const { frame, metadata, inputs } = this;
    const { cause, hops = 0, changes } = post;
    if (cause !== 'automatic') frame.acted();
    if (!(await this.#mayPost(post))) return undefined;
    if (cause === 'submit') this.#rewind();
    // The same post is under way already. One that follows an action must see what that did.
    if (cause !== 'automatic' && equal(this.pending.peek(), { ...inputs.answers, ...changes })) return undefined;
    const round = ++this.#round;
    const isLatest = (): boolean => round === this.#round;
    const unsent = [...this.unsent];
    this.hops = hops;
    batch(() => {
      this.pending.value = { ...inputs.answers, ...changes };
      this.failure.value = undefined;
    });
    try {
      if (!(await fireEvent(this, 'form:posting')) || !isLatest()) return undefined;
      const answers = copy({ ...inputs.answers, ...changes });
      const values = wireValuesOf(metadata.inputFields, answers);
      // An edit form that is loading its record saves nothing, so what was typed must outlive the response.
      if (!this.isEditForm || (this.#hasLoaded && !changes)) this.unsent.clear();
      await sendFiles(values, this.server);
      const response = await this.server.run(metadata, values);
      if (!isLatest()) return undefined;
      await fireEvent(this, 'form:responseReceived', { response });
      if (!isLatest()) return undefined;
      this.pending.value = undefined;
      this.#hasLoaded = true;
      await handleResponse(this, { response, answers }, post);
      return response;
    } catch (error) {
      if (!isLatest()) return undefined;
      for (const id of unsent) this.unsent.add(id);
      const isAtInputs = error instanceof Trouble && error.fields.length > 0 && inputs.showErrors(error.fields);
      // Such answers need correcting: trying them again would not help.
      if (isAtInputs && cause === 'submit') inputs.focusError();
      else this.failure.value = { error, retry: () => void this.post({ ...post, hops: 0 }) };
    } finally {
      if (isLatest()) this.pending.value = undefined;
    }
  }
}
