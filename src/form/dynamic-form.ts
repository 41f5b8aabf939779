/** The class of `<dynamic-form>`: its public API, and the wiring of its parts. `define.ts` registers it. */
import { effect } from '@preact/signals-core';
import { nothing } from 'lit';
import { redraw, SignalElement } from '../controls/signal-element.js';
import { adoptStyles } from '../controls/styles.js';
import { watchPastes } from '../controls/text/pasted-cells.js';
import { copy } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { Definition, LabelEdge, ValidateOn } from '../definition/types.js';
import type { Compiled } from '../model/compile.js';
import { dependOn } from '../model/depend-on.js';
import { FormModel, type OptionSource, type Validator, type Validity } from '../model/form-model.js';
import { readMessages, toMessage, type Message } from '../view/messages.js';
import { Answers } from './answers.js';
import type { DynamicFormEventMap, Listening } from './events.js';
import { FormServices } from './form-services.js';
import { drawEmbedded, drawFailure, drawForm, removeCopiedDrawing } from './form-view.js';
import { Mounting } from './mounting.js';
import { PROPERTIES } from './properties.js';
import { applySettings } from './settings.js';
import { SubmitFlow } from './submit-flow.js';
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
 * @fires {CustomEvent<{value: unknown, path: string}>} change - Once for each edit that changes the value; never for
 *   the host's own assignment.
 * @fires {CustomEvent<{value: unknown}>} beforesubmit - After validation passes. It can be cancelled, and a listener
 *   may replace `value`.
 * @fires {CustomEvent<{value: unknown}>} submit - After `beforesubmit`. The page does not navigate.
 * @fires {CustomEvent<{value: unknown, status: number, body: unknown, url: string}>} submitted - The post to `action`
 *   has succeeded.
 * @fires {CustomEvent<{value: unknown, status: number, body: unknown, url: string}>} submiterror - It has failed;
 *   `status` is 0 where there was no reply.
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
  readonly #services = new FormServices(this);
  readonly #answers = new Answers(this.#model, this.#services);
  readonly #mounting = new Mounting(this.#services, (compiled) => this.#use(compiled));
  readonly #flow = new SubmitFlow(this.#model, this.#services);
  readonly #validityEvents = new ValidityEvents(this);
  #isInDisabledFieldset = false;

  constructor() {
    super();
    this.#model.fetchJson = fetchJson;
    this.#model.onFailure = (text, cause) => console.error(text, cause);
    // A computed value that nothing follows checks all its sources at each key. One that is followed is told of
    // changes.
    effect(() => dependOn(this.#model.snapshot));
    watchPastes(this);
    this.addEventListener('input', () => this.#keepForBack(), { once: true });
  }

  /**
   * The answers, current as soon as an edit happens. Setting it loads a record; setting an equal one does nothing.
   * @attr value
   */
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
    const { loaded, isLoading } = this.#mounting;
    if (loaded.value.failure) return 'invalidShown';
    return isLoading.value && !this.#model.top.value ? 'pending' : this.#model.validity;
  }

  /** The messages that are shown now. */
  get messages(): Message[] {
    const { failure } = this.#mounting.loaded.value;
    if (failure) return [{ path: '', severity: 'error', text: failure.text, code: 'metadata' }];
    return this.#model.findings.map((finding) => toMessage(finding, this.#services.locale.value));
  }

  /** What the metadata became. */
  get definition(): Definition | undefined {
    return copy(this.#mounting.loaded.value.compiled?.definition);
  }

  /** What in the metadata is wrong, is not honoured, or waits for something from the host. */
  get diagnostics(): Diagnostic[] {
    return copy(this.#mounting.loaded.value.diagnostics.concat(this.#model.waiting.flatMap((find) => find())));
  }

  /** Whether the answers differ from those that were last loaded or submitted. */
  get dirty(): boolean {
    return this.#model.dirty;
  }

  /** The host's form that the element is a control of. */
  get form(): HTMLFormElement | null {
    return this.#flow.owner.value;
  }

  /** Resolves when metadata and controls have loaded and every field is drawn, or an error is. */
  override get updateComplete(): Promise<boolean> {
    return this.#services.settled().then(() => true);
  }

  /** Runs every rule, waits for the slow ones and shows the messages. */
  async validate(): Promise<boolean> {
    const { loaded, isLoading } = this.#mounting;
    await this.#mounting.settled();
    // The element has left the page, which ends a load.
    if (isLoading.peek()) return false;
    const judged = loaded.peek();
    const isValid = await this.#model.validate();
    // The verdict must be about the metadata that holds now.
    if (isLoading.peek() || judged !== loaded.peek()) return this.validate();
    redraw();
    return isValid && !judged.failure;
  }

  /**
   * Without a list, shows the messages that are held back. With one, replaces the host's own; each goes when its field
   * is edited.
   */
  showMessages(list?: readonly (Partial<Message> | string | null | undefined)[]): void {
    if (list) this.#model.setHostIssues(readMessages(list));
    else if (this.#model.top.peek()) this.#model.show();
    else void this.#mounting.settled().then(() => this.#model.show());
  }

  /**
   * Focuses a top-level name, a JSON Pointer, `@firstInvalidShown`, or else the first field; it opens whatever holds
   * that.
   */
  async focusOn(target?: string): Promise<void> {
    const [focus] = await Promise.all([this.#loadFocus(), this.#mounting.settled()]);
    await focus?.focusOn(this.#flow, target);
  }

  /**
   * Validates, fires `beforesubmit` and `submit`, and posts to `action`; in a host's form, it submits that. Resolves
   * with whether all of it worked.
   */
  submit(): Promise<boolean> {
    return this.#answers.whileSubmitting(() => this.#flow.run());
  }

  /** Returns to the record that was loaded or saved, and clears the messages. */
  reset(): void {
    this.#answers.reset();
  }

  /** Takes back the last edit or row operation. Returns whether there was one. */
  undo(): boolean {
    return this.#answers.undo(false);
  }

  /** Makes the last undone edit again. Returns whether there was one. */
  redo(): boolean {
    return this.#answers.undo(true);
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

  /** Runs another definition, or none, on the answers that there are. */
  #use(compiled?: Compiled): void {
    const isFirst = !this.#model.top.peek();
    this.#answers.offer(compiled?.definition.value);
    this.#model.use(compiled);
    this.#validityEvents.pauseUntilDrawn(this.#services);
    applySettings(this.#services, this.#isInDisabledFieldset);
    if (isFirst && this.#model.inputs.some(({ spec }) => spec.autofocus)) {
      void this.#loadFocus().then((focus) => focus?.autofocus(this.#flow));
    }
  }

  /** Offline it gives nothing, and the focus stays where it is. */
  #loadFocus(): Promise<typeof import('./focus.js') | undefined> {
    const loading = import('./focus.js').catch(() => undefined);
    this.#services.waitFor(loading);
    return loading;
  }

  /** Properties take effect as they are set, so that methods and getters agree with them at once. */
  protected override propertyChanged(name: PropertyKey): void {
    applySettings(this.#services, this.#isInDisabledFieldset);
    if (name === 'metadata' || name === 'src') this.#mounting.metadataChanged();
    else if (name === 'context') this.#mounting.contextChanged();
    else if (name === 'format') this.#mounting.reload();
  }

  /** @internal */
  override connectedCallback(): void {
    if (!this.hasUpdated) removeCopiedDrawing(this);
    adoptStyles(this, THEME, true);
    super.connectedCallback();
    this.#model.connected.value = true;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#model.connected.value = false;
    this.#answers.expectRecord();
  }

  /** @internal */
  formAssociatedCallback(owner: HTMLFormElement | null): void {
    // Inside another of our forms, it is a form of its own.
    const isHostsForm = owner && !Element.prototype.matches.call(owner, '.df-form');
    this.#flow.owner.value = isHostsForm ? owner : null;
    // The host's form can't be submitted until the part that answers for the element has loaded.
    if (isHostsForm && !this.#flow.carrier) this.#services.internals.setValidity({ customError: true }, '…');
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#isInDisabledFieldset = isDisabled && !this.hasAttribute('disabled');
    applySettings(this.#services, this.#isInDisabledFieldset);
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    this.#flow.restored.value = state;
    this.#keepForBack();
  }

  #keepForBack(): void {
    // Offline, the form goes on without it.
    import('./embedding/alone.js').then(({ keepForBack }) => keepForBack(this.#flow)).catch(() => {});
  }

  protected override render(): unknown {
    return drawEmbedded(this.#flow, this.#drawContent());
  }

  #drawContent(): unknown {
    const { failure } = this.#mounting.loaded.value;
    if (failure) return drawFailure(this.#services, failure, () => this.#mounting.reload());
    return this.#model.top.value ? drawForm(this.#flow) : nothing;
  }
}
