/** The `<uimf-form>` element: its properties, methods and events. Its frame does the work. */
import { effect, untracked } from '@preact/signals-core';
import { registrations } from '../controls/registry.js';
import { PROPERTY, SignalElement, textAttribute } from '../controls/signal-element.js';
import { adoptStyles } from '../controls/styles.js';
import { copy, type Data } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { Listening } from '../form/events.js';
import { Language } from '../form/language.js';
import { onAbort, whileConnected } from '../form/lifetime.js';
import { THEME } from '../form/theme/theme.js';
import { member } from '../formats/uimf/members.js';
import type { FormMetadata, FormResponse } from '../formats/uimf/metadata.js';
import { answersOf, wireValuesOf } from '../formats/uimf/values.js';
import buttons from '../layout/button.css';
import header from '../layout/header.css';
import look from '../layout/look.css';
import { applyLook } from '../layout/look.js';
import { dependOn } from '../model/depend-on.js';
import { fireEvent } from './event-handlers.js';
import { FocusReturn } from './focus-return.js';
import { FormFrame } from './frame.js';
import { Opener } from './opener.js';
import type { Fetch } from './server.js';
import type { Nest } from './state.js';
import { wordTrouble } from './trouble.js';
import styles from './uimf-form.css';
import { drawFrame } from './view.js';

type Responded = CustomEvent<{ form: string; response: FormResponse }>;

/** The events of `<uimf-form>`, by their names. */
export interface UimfFormEventMap {
  'form:loaded': CustomEvent<{ form: string; metadata: FormMetadata }>;
  'form:posting': CustomEvent<{ form: string }>;
  'form:responseReceived': Responded;
  'form:responseHandled': Responded;
  'action-list:run': Responded;
  navigate: CustomEvent<{ form: string; inputFieldValues: unknown }>;
  reload: CustomEvent<unknown>;
}

/**
 * Runs a form of a UI Metadata Framework server.
 * It fetches the metadata, draws the inputs, posts them and draws the outputs.
 *
 * @tag uimf-form
 * @fires {CustomEvent<{form: string, metadata: FormMetadata}>} form:loaded -
 *   The inputs are there, with their first values.
 * @fires {CustomEvent<{form: string}>} form:posting - Before a post. It can be cancelled.
 * @fires {CustomEvent<{form: string, response: FormResponse}>} form:responseReceived - A response has come.
 * @fires {CustomEvent<{form: string, response: FormResponse}>} form:responseHandled -
 *   Its functions and its handler have run.
 * @fires {CustomEvent<{form: string, response: FormResponse}>} action-list:run - An action has completed.
 * @fires {CustomEvent<{form: string, inputFieldValues: unknown}>} navigate -
 *   Before going to another form. It can be cancelled, for a host's own router.
 * @fires {CustomEvent<{}>} reload - The server has said that its metadata and menu have changed.
 */
export class UimfForm extends SignalElement {
  /** @internal */
  static override properties = {
    form: textAttribute(),
    values: textAttribute(),
    base: textAttribute(),
    routes: textAttribute(),
    router: textAttribute(),
    uploadUrl: textAttribute('upload-url'),
    downloadUrl: textAttribute('download-url'),
    fetch: PROPERTY,
    nest: PROPERTY,
  };
  /** @internal */
  static override sheets = [buttons, header, look, styles];

  /** The id of the form to show. With `router`, the one for an address that names none. @attr form */
  declare form?: string;
  /** The first values of the inputs by id: wrapped, bare, or as address text. An object or JSON text. @attr values */
  declare values?: Data | string;
  /** Where the routes start; `/api/form` unless set, or `/api/forms` with `routes="rest"`. @attr base */
  declare base?: string;
  /** `rest` chooses the documented dialect's routes. @attr routes */
  declare routes?: 'rest' | 'run';
  /** Keeps the form and its values in the page's address, as `#/form/{id}?{input}={text}`. @attr router */
  declare router?: 'hash' | boolean;
  /** Where files are uploaded; `/file/upload` unless set. @attr upload-url */
  declare uploadUrl?: string;
  /** Where files are downloaded; `/file/download` unless set. @attr download-url */
  declare downloadUrl?: string;
  /** Makes every request in the place of the browser's own, for headers and credentials. */
  declare fetch?: Fetch;
  /** @internal */
  declare nest?: Nest;
  /** @ignore */
  declare addEventListener: Listening<UimfFormEventMap>;
  /** @ignore */
  declare removeEventListener: Listening<UimfFormEventMap>;

  readonly #language: Language = new Language(this, (work) => this.#frame.waitFor(work));
  readonly #frame: FormFrame = new FormFrame(this, this.#language.locale);
  readonly #opener: Opener;
  /** The alert that was last scrolled to. */
  #seenFailure?: Element | null;

  constructor() {
    super();
    // The frame joins its owner first, since that keeps the work which the others start.
    whileConnected(this, (until) => this.#joinOwner(until));
    whileConnected(this, (until) => this.#keepInputsCurrent(until));
    this.#opener = new Opener(this, this.#frame);
    new FocusReturn(this, this.#frame);
  }

  /** The metadata of the form that is shown, which links and redirects change. */
  get metadata(): FormMetadata | undefined {
    return this.#frame.session.peek()?.metadata;
  }

  /** The response whose outputs are shown. */
  get response(): FormResponse | undefined {
    return this.#frame.session.peek()?.result.peek()?.response;
  }

  /** The inputs as they would be posted now. Files are still `File` objects. */
  get inputFieldValues(): Data {
    const session = this.#frame.session.peek();
    return session ? copy(wireValuesOf(session.metadata.inputFields, session.inputs.answers)) : {};
  }

  /** What in the metadata or the responses is wrong, or is not honoured. */
  get diagnostics(): Diagnostic[] {
    const { session, failure, feedback, locale } = this.#frame;
    const failed = failure.peek();
    const diagnostics = [...(session.peek()?.inputs.diagnostics ?? []), ...feedback.diagnostics];
    if (failed) diagnostics.unshift({ severity: 'error', at: '', text: wordTrouble(failed.error, locale.peek()) });
    return copy(diagnostics);
  }

  /** Resolves when no request is under way and everything is drawn. */
  override get updateComplete(): Promise<boolean> {
    return this.#frame.settled().then(() => true);
  }

  /** Checks the inputs and posts them. Resolves with the response, or with nothing if there was none. */
  async submit(): Promise<FormResponse | undefined> {
    if (!this.#frame.session.peek()) await this.updateComplete;
    return this.#frame.session.peek()?.submit();
  }

  /** Changes some inputs, as `values` spells them, and leaves the others alone. */
  setValues(values: unknown): void {
    const session = this.#frame.session.peek();
    if (!session) return;
    const named = session.metadata.inputFields.filter(({ id }) => member(values, id) !== undefined);
    // An input that is named with an empty value gets no answer, and must lose the one that it has.
    const emptied = Object.fromEntries(named.map(({ id }) => [id, undefined]));
    session.inputs.set({ ...emptied, ...answersOf(named, values) });
  }

  /** Goes to a form, as a link does. */
  navigate(form: string, inputFieldValues?: Data): void {
    this.#frame.navigate({ form, inputFieldValues });
  }

  /** Runs the event handlers whose `runAt` is this name. */
  async fire(event: string, detail: Data = {}): Promise<void> {
    const session = this.#frame.session.peek();
    if (session) await fireEvent(session, event, detail);
  }

  /** Fetches the metadata of all the server's forms, and its menu if it has one. */
  getCatalogue(): Promise<{ forms: FormMetadata[]; menu: unknown }> {
    return this.#frame.server.catalogue();
  }

  protected override propertyChanged(name: string): void {
    this.#opener.propertyChanged(name);
  }

  /** @internal */
  override connectedCallback(): void {
    adoptStyles(this, THEME, true);
    super.connectedCallback();
  }

  protected override render(): unknown {
    return drawFrame(this.#frame);
  }

  protected override updated(): void {
    // A framework that owns the class list may have dropped it.
    this.classList.add('df-theme');
    const page = this.querySelector<HTMLElement>(':scope > .df-page');
    if (page) applyLook(page, this.#frame.session.peek()?.inputs.definition.look);
    const failure = this.querySelector(':scope > .df-failure, :scope > .df-page > .df-failure');
    if (failure !== this.#seenFailure) failure?.scrollIntoView({ block: 'nearest' });
    this.#seenFailure = failure;
  }

  #joinOwner(until: AbortSignal): void {
    const frame = this.#frame;
    frame.nest = this.nest;
    frame.owner?.children.add(frame);
    onAbort(until, () => frame.owner?.children.delete(frame));
  }

  /** The inputs' labels and controls follow the language and the host's registrations. */
  #keepInputsCurrent(until: AbortSignal): void {
    const { locale, session } = this.#frame;
    let isFirstRun = true;
    const stop = effect(() => {
      dependOn(locale, registrations);
      if (!isFirstRun) untracked(() => session.peek()?.inputs.read());
      isFirstRun = false;
    });
    onAbort(until, stop);
  }
}
