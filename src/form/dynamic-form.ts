import { effect } from '@preact/signals-core';
import { nothing } from 'lit';
import { redraw, SignalElement } from '../controls/signal-element.js';
import { adoptStyles } from '../controls/styles.js';
import { copy, equal } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { Definition, LabelEdge, Layout, ValidateOn } from '../definition/types.js';
import type { Compiled } from '../model/compile.js';
import { FormModel, type OptionSource, type Validator, type Validity } from '../model/form-model.js';
import { readMessages, toMessage, type Message } from '../view/messages.js';
import { Answers } from './answers.js';
import { fire, type DynamicFormEventMap, type Listening } from './events.js';
import { focusCandidates } from './focus.js';
import { FormServices } from './form-services.js';
import { drawFailure, drawForm, withServices } from './form-view.js';
import { Mounting } from './mounting.js';
import { LAYOUT_PROPERTIES, PROPERTIES } from './properties.js';
import { Submission } from './submission.js';
import { THEME } from './theme/theme.js';
import { ValidityEvents } from './validity-events.js';

async function fetchJson(url: string, signal: AbortSignal): Promise<unknown> {
  const response = await fetch(url, { signal, headers: { accept: 'application/json' } });
  return response.ok ? response.json() : Promise.reject(response);
}

/**
 * Draws an accessible form from metadata, and hands back a checked value.
 *
 * @tag dynamic-form
 * @fires {CustomEvent<{value: unknown, path: string}>} input - Just before each `change`.
 * @fires {CustomEvent<{value: unknown, path: string}>} change - Once for each edit that changes the value; never for the host's own assignment.
 * @fires {CustomEvent<{value: unknown}>} beforesubmit - After validation passes. It can be cancelled, and a listener may replace `value`.
 * @fires {CustomEvent<{value: unknown}>} submit - After `beforesubmit`. The page does not navigate.
 * @fires {CustomEvent<{value: unknown, status: number, body: unknown, url: string}>} submitted - The post to `action` has succeeded.
 * @fires {CustomEvent<{value: unknown, status: number, body: unknown, url: string}>} submiterror - It has failed; `status` is 0 where there was no reply.
 * @fires {CustomEvent<{metadata: unknown}>} beforerender - Before metadata is read. A listener may replace `metadata`.
 * @fires {CustomEvent<{name: string, value: unknown}>} action - A button of the metadata was pressed.
 * @fires {CustomEvent<{valid: Validity}>} validchange - `valid` has changed.
 * @cssprop --df-accent-color - Primary buttons, chosen options, links and the focus ring.
 * @cssprop --df-on-accent-color - Text on the accent colour.
 * @cssprop --df-text-color - Labels and answers.
 * @cssprop --df-muted-color - Help and placeholders.
 * @cssprop --df-surface-color - The background of inputs and pop-ups.
 * @cssprop --df-subtle-color - The background of read-only inputs, and of what is hovered.
 * @cssprop --df-border-color - The border of inputs.
 * @cssprop --df-line-color - Dividers and the border of cards.
 * @cssprop --df-error-color - Errors and invalid borders.
 * @cssprop --df-warning-color - Warnings.
 * @cssprop --df-rating-color - The stars of a rating.
 * @cssprop --df-radius - The rounding of corners.
 * @cssprop --df-gap - The space between fields.
 * @cssprop --df-control-height - The height of inputs and buttons.
 * @cssprop --df-font-family - The typeface; the page's own unless set.
 * @cssprop --df-font-size - The size that all others follow.
 */
export class DynamicForm extends SignalElement {
  /** @internal */
  static override properties = PROPERTIES;
  /** @internal */
  static formAssociated = true;

  /** The form in any format, as an object or JSON text. New metadata keeps the answers. @attr metadata */
  declare metadata: unknown;
  /** An address to fetch the metadata from. @attr src */
  declare src?: string;
  /** The name of the metadata's format, in the place of detection. @attr format */
  declare format?: string;
  /** The host's data: `$context` in expressions, and whatever a format binds to. */
  declare context: unknown;
  /** Providers of options, by the name that a field's `source` gives. */
  declare sources?: Record<string, OptionSource>;
  /** Rules, by the name that a field's `validator` gives. */
  declare validators?: Record<string, Validator>;
  /** When a field first shows its error; `blur` unless set. @attr validate-on */
  declare validateOn?: ValidateOn;
  /** Answers can be read and copied, but not changed. @attr readonly */
  declare readonly?: boolean;
  /** No control or button takes the focus. @attr disabled */
  declare disabled?: boolean;
  /** `view` shows the answers as text. @attr mode */
  declare mode?: 'edit' | 'view';
  /** Where labels stand; `top` unless set. @attr label-edge */
  declare labelEdge?: LabelEdge;
  /** The width of `start` labels: a CSS width, or twelfths such as `xs-12 sm-3`; 33% unless set. @attr label-width */
  declare labelWidth?: string;
  /** How the text of labels is aligned. @attr label-align */
  declare labelAlign?: 'start' | 'center' | 'end';
  /** Whether a long label wraps or is cut short. @attr label-wrapping */
  declare labelWrapping?: 'wrap' | 'truncate';
  /** The most columns, or a count for each width of the form such as `xs-1 sm-2 md-3 lg-4`. @attr max-columns */
  declare maxColumns?: number | string;
  /** Whether fields fill the columns downwards, as they do unless set, or across. @attr direction */
  declare direction?: 'column' | 'row';
  /** In a host's form, the name of the one JSON entry. Without it, each answer is an entry. @attr name */
  declare name?: string;
  /** The address that a submit posts to. @attr action */
  declare action?: string;
  /** The method of that request; `post` unless set. @attr method */
  declare method?: string;
  /** Its encoding: JSON unless set, and multipart whenever there are files. @attr enctype */
  declare enctype?: string;
  /** Its further headers, or a function that gives them for each post. */
  declare headers?: Record<string, string> | (() => Record<string, string> | Promise<Record<string, string>>);
  /** Keeps unsent answers in the browser under this key, and restores them. @attr draft-key */
  declare draftKey?: string;
  /** @ignore */
  declare addEventListener: Listening<DynamicFormEventMap>;
  /** @ignore */
  declare removeEventListener: Listening<DynamicFormEventMap>;

  readonly #model = new FormModel();
  readonly #services = new FormServices(this, (name) => fire(this, 'action', { name, value: this.value }));
  readonly #answers = new Answers(this.#model, this.#services, () => (this.#submission.refused.value = new Set()));
  readonly #mounting = new Mounting(this, this.#services, (compiled) => this.#use(compiled));
  readonly #submission = new Submission(this.#model, this.#services);
  readonly #validityEvents = new ValidityEvents(this);
  #isInDisabledFieldset = false;
  #connection?: AbortController;

  constructor() {
    super();
    // A computed value that nothing follows checks all its sources at each key; one that is followed is told.
    effect(() => void this.#model.snapshot.value);
    this.#model.fetchJson = fetchJson;
    this.#model.onChange = (path) => {
      this.#answers.edited();
      const snapshot = this.#model.snapshot.peek();
      const valueThen = (): unknown => this.#answers.valueAt(snapshot);
      const detail = {
        get value() {
          return valueThen();
        },
        path,
      };
      fire(this, 'input', detail);
      fire(this, 'change', detail);
    };
  }

  /** The answers, current as soon as an edit happens. Setting it loads a record; setting an equal one does nothing. @attr value */
  get value(): unknown {
    return this.#answers.value;
  }

  set value(value: unknown) {
    this.#answers.value = value;
  }

  /** For the applications of the form in this package. @internal */
  get model(): FormModel {
    return this.#model;
  }

  /** `invalidHidden` means that there are errors, none of which is shown yet. */
  get valid(): Validity {
    const { outcome, isLoading } = this.#mounting;
    return outcome.value.failure
      ? 'invalidShown'
      : isLoading.value && !this.#model.top.value
        ? 'pending'
        : this.#model.validity;
  }

  /** The messages that are shown now. */
  get messages(): Message[] {
    const { failure } = this.#mounting.outcome.value;
    if (failure) return [{ path: '', severity: 'error', text: failure.text, code: 'metadata' }];
    return this.#model.findings.map((finding) => toMessage(finding, this.#services.locale.value));
  }

  /** What the metadata became. */
  get definition(): Definition | undefined {
    return copy(this.#mounting.outcome.value.compiled?.definition);
  }

  /** What in the metadata is wrong, is not honoured, or waits for something from the host. */
  get diagnostics(): Diagnostic[] {
    return copy(this.#mounting.outcome.value.diagnostics.concat(this.#model.waiting.flatMap((find) => find())));
  }

  /** Whether the answers differ from those that were last loaded or submitted. */
  get dirty(): boolean {
    return this.#model.dirty;
  }

  /** The host's form that the element is a control of. */
  get form(): HTMLFormElement | null {
    return this.#submission.owner.value;
  }

  /** Resolves when metadata and controls have loaded and every field is drawn, or an error is. */
  override get updateComplete(): Promise<boolean> {
    return this.#services.settled().then(() => true);
  }

  /** Runs every rule, waits for the slow ones and shows the messages. */
  async validate(): Promise<boolean> {
    await this.#mounting.settled();
    const isValid = await this.#model.validate();
    redraw();
    return isValid && !this.#mounting.outcome.value.failure;
  }

  /** Without a list, shows the messages that are held back. With one, replaces the host's own; each goes when its field is edited. */
  showMessages(list?: readonly (Partial<Message> | string | null | undefined)[]): void {
    if (list) this.#model.setHostIssues(readMessages(list));
    else if (this.#model.top.peek()) this.#model.show();
    else void this.#mounting.settled().then(() => this.#model.show());
  }

  /** Focuses a top-level name, a JSON Pointer, `@firstInvalidShown`, or else the first field; it opens whatever holds that. */
  async focusOn(target?: string): Promise<void> {
    await this.#mounting.settled();
    for (const field of focusCandidates(this.#model, target)) if (await this.#services.focusField(field)) return;
    if (target === '@firstInvalidShown') await this.#submission.focusSummary();
  }

  /** Validates, fires `beforesubmit` and `submit`, and posts to `action`; in a host's form, it submits that. Resolves with whether all of it worked. */
  submit(): Promise<boolean> {
    this.#answers.forget();
    return this.#submission.run();
  }

  /** Returns to the loaded record, and clears the messages. */
  reset(): void {
    const before = this.#model.value;
    this.#answers.load(this.#model.record);
    this.#services.resets.value = this.#services.resets.peek() + 1;
    // The host's copy of the value would otherwise keep what has just been undone.
    if (!equal(before, this.#model.value)) this.#model.onChange!('');
    this.#answers.forget();
  }

  /** Takes back the last edit or row operation. Returns whether there was one. */
  undo(): boolean {
    return this.#model.undo();
  }

  /** Makes the last undone edit again. Returns whether there was one. */
  redo(): boolean {
    return this.#model.undo(true);
  }

  /** Whether no error is known, shown or not. */
  checkValidity(): boolean {
    return !this.valid.startsWith('invalid');
  }

  /** As `checkValidity`, and shows the errors and focuses the first. */
  reportValidity(): boolean {
    this.showMessages();
    if (!this.checkValidity()) void this.focusOn('@firstInvalidShown');
    return this.checkValidity();
  }

  #use(compiled?: Compiled): void {
    const isFirst = !this.#model.top.peek();
    this.#answers.offer(compiled?.definition.value);
    this.#model.use(compiled);
    const { isPaused } = this.#validityEvents;
    isPaused.value = true;
    // After the render, so that it stands behind the fields in the queue.
    this.#services.waitFor(
      Promise.resolve()
        .then(redraw)
        .then(() => this.#services.paint(0, () => () => (isPaused.value = false))),
    );
    this.#applyProperties();
    const wanted = isFirst && this.#model.inputs.find((field) => field.spec.autofocus && field.editable);
    // As a native autofocus does, it leaves alone a person who is already typing somewhere.
    if (wanted && !this.ownerDocument.activeElement?.matches('input,select,:read-write'))
      void this.#services.focusField(wanted);
  }

  #applyProperties(): void {
    const model = this.#model;
    const services = this.#services;
    const definition = model.top.peek() && model.compiled.definition;
    const layout = Object.fromEntries(
      (Object.keys(LAYOUT_PROPERTIES) as (keyof Layout)[]).map((name) => [
        name,
        this[name] || definition?.layout?.[name],
      ]),
    ) as Layout;
    services.viewing.value = this.mode === 'view';
    model.readonly.value = !!this.readonly || this.mode === 'view';
    model.disabled.value = !!this.disabled || this.#isInDisabledFieldset;
    model.context.value = this.context;
    model.sources.value = this.sources;
    model.validators.value = this.validators;
    model.validateOn = this.validateOn ?? definition?.validateOn ?? 'blur';
    services.setLayout(layout);
  }

  /** Properties take effect as they are set, so that methods and getters agree with them at once. */
  protected override propertyChanged(name: string): void {
    this.#applyProperties();
    if (name === 'context') this.#mounting.contextChanged();
    if (name === 'format' || name === 'metadata' || name === 'src') this.#mounting.reload(name !== 'format');
  }

  /** @internal */
  override connectedCallback(): void {
    const { signal: until } = (this.#connection = new AbortController());
    adoptStyles(this, THEME, true);
    this.#services.connect(until);
    super.connectedCallback();
    this.#mounting.connect(until);
    this.#model.connected.value = true;
    this.#validityEvents.connect(until);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#model.connected.value = false;
    this.#answers.forget();
  }

  /** @internal */
  formAssociatedCallback(owner: HTMLFormElement | null): void {
    // Inside another of our forms, it is a form of its own.
    const isHosts = owner && !owner.matches('.df-form');
    this.#submission.owner.value = isHosts ? owner : null;
    // The host's form waits until the part that answers for the element has loaded.
    if (isHosts && !this.#submission.carrier) this.#services.internals.setValidity({ customError: true }, '…');
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#isInDisabledFieldset = isDisabled && !this.hasAttribute('disabled');
    this.#applyProperties();
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    this.#submission.restored.value = state;
  }

  protected override render(): unknown {
    const { failure } = this.#mounting.outcome.value;
    const form = failure
      ? drawFailure(this.#services, failure, () => this.#mounting.reload())
      : this.#model.top.value
        ? drawForm(this.#submission)
        : nothing;
    return withServices(this.#submission, form);
  }
}
