/** Makes the element a control of the host's `<form>`: it posts with it, and is validated and submitted by it. */
import { effect, signal } from '@preact/signals-core';
import { html } from 'lit';
import { PROPERTY } from '../../controls/signal-element.js';
import { isFileEntry, toEntries, toFormData, toJson, type Entry } from '../../definition/entries.js';
import { words } from '../../i18n/en/form.js';
import { isError } from '../../model/issue.js';
import { textOf } from '../../view/wording.js';
import { onAbort } from '../lifetime.js';
import type { Approved, Carrier } from '../submit-flow.js';
import { keepPosted, keyOf } from './draft-store.js';
import { HistoryState } from './history-state.js';
import { EmbeddingPart } from './part.js';
import { takeDraft } from './unsent.js';

/** All but our submit buttons, which stay with the host's form, as they submit it. */
const INNER_CONTROLS =
  ':is(input, select, textarea, output, fieldset, button:not(.df-actions > [type=submit])):not([form])';
const SUBMIT_BUTTON = 'button:not([type=button], [type=reset]), input[type=submit]';

/** The forms that are being submitted again, now that the slow rules have been waited for. */
const resubmitting = new WeakSet<HTMLFormElement>();

function stopSubmit(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Keeps the element's `ElementInternals` up to date, and takes part in the submit of the host's form. */
export default class NativePart extends EmbeddingPart implements Carrier {
  static override properties = { entryName: PROPERTY };

  /** The element's `name`. */
  declare entryName?: string;
  readonly #entryName = signal<string | undefined>(undefined);
  /** What `beforesubmit` left, while the submit that takes it is under way. */
  readonly #approved = signal<Approved | undefined>(undefined);
  /** Whether the browser is validating because a submit button was pressed. */
  #isPressed = false;
  #hasSubmitted = false;

  protected start(until: AbortSignal): void {
    const { flow } = this;
    const { form, internals } = flow.services;
    // On the root, so as to come before the host's own listeners on its form.
    const root = form.getRootNode();
    root.addEventListener('click', (event) => this.#notePress(event), { capture: true, signal: until });
    root.addEventListener('submit', (event) => this.#onSubmit(event as SubmitEvent), { capture: true, signal: until });
    form.addEventListener('invalid', (event) => this.#onInvalid(event), { signal: until });

    const observer = new MutationObserver(() => this.#disownControls());
    observer.observe(form, { childList: true, subtree: true });
    this.#disownControls();

    flow.carrier = this;
    const history = new HistoryState(flow);
    const stops = [
      effect(() => history.restore()),
      effect(() => this.#setFormValue(history)),
      effect(() => this.#setValidity()),
    ];
    onAbort(until, () => {
      observer.disconnect();
      for (const stop of stops) stop();
      if (flow.carrier === this) flow.carrier = undefined;
      internals.setValidity({});
    });
  }

  async carry(): Promise<boolean> {
    const owner = this.flow.owner.peek()!;
    if (!owner.noValidate && !(await this.flow.check())) return false;
    // As Enter in a native control does, it submits by the form's first submit button, if that is enabled.
    const button = [...owner.elements].find((control) => control.matches(SUBMIT_BUTTON));
    return !button?.matches(':disabled') && this.#resubmit(button as HTMLButtonElement | undefined);
  }

  /** The inner controls would otherwise post, validate and reset on their own account. */
  #disownControls(): void {
    for (const control of this.flow.services.form.querySelectorAll(INNER_CONTROLS)) control.setAttribute('form', '');
  }

  #setFormValue(history: HistoryState): void {
    const { model, services } = this.flow;
    const { value } = this.#approved.value ?? model;
    const name = this.#entryName.value;
    // Under a name the value is one JSON entry, which can't hold its files.
    const entries: Entry[] = name
      ? [[name, toJson(value)], ...toEntries(value, name).filter(isFileEntry)]
      : toEntries(value);
    services.internals.setFormValue(model.disabled.value ? null : toFormData(entries), history.state);
  }

  #setValidity(): void {
    const { model, services } = this.flow;
    const { valid } = services.form;
    const isBlocked = valid.startsWith('invalid') || (valid === 'pending' && !model.top.value);
    const anchor = this.firstElementChild as HTMLElement;
    if (isBlocked) services.internals.setValidity({ customError: true }, this.#firstErrorText(), anchor);
    else services.internals.setValidity({});
  }

  #firstErrorText(): string {
    const { model, services } = this.flow;
    const locale = services.locale.value;
    const field = model.inputs.find(({ issues }) => issues.some(isError));
    const text = field
      ? textOf(field.issues.find(isError)!, locale, field)
      : services.form.messages.find(isError)?.text;
    return text || locale.text(words.unreadable);
  }

  #notePress({ target }: Event): void {
    const button = (target as Element).closest?.<HTMLButtonElement>('button, input');
    if (button?.form !== this.flow.owner.peek() || !['submit', 'image'].includes(button.type)) return;
    this.#isPressed = true;
    setTimeout(() => {
      this.#isPressed = false;
    });
  }

  /** `checkValidity()` fires this too, and must show nothing. `reportValidity()` is told by the focus that follows. */
  #onInvalid(event: Event): void {
    if (!this.#isPressed) return;
    // Our summary takes the place of the browser's bubble.
    event.preventDefault();
    void this.flow.check();
  }

  #onSubmit(event: SubmitEvent): void {
    const { model } = this.flow;
    const owner = this.flow.owner.peek();
    const submitter = event.submitter as HTMLButtonElement | null;
    if (!owner || event.target !== owner || model.disabled.peek()) return;
    const isValidated = !owner.noValidate && !submitter?.formNoValidate;
    if (isValidated && model.tasks.size && !resubmitting.has(owner)) {
      stopSubmit(event);
      void this.#resubmitIfValid(owner, submitter);
      return;
    }
    const approved = this.flow.offer();
    if (!approved) return stopSubmit(event);
    this.#approved.value = approved;
    this.#hasSubmitted = true;
    setTimeout(() => {
      this.#approved.value = undefined;
    });
    // A page that handles the submit itself may yet fail to save it, so only one that goes ahead counts.
    const markSent = (): void => {
      if (event.defaultPrevented) return;
      const { draftKey } = this.flow.services.form;
      if (draftKey && model.dirty) keepPosted(keyOf(draftKey, model), takeDraft(this.flow));
      model.markClean();
    };
    owner.getRootNode().addEventListener('submit', markSent, { once: true });
  }

  /** Several of our elements may stand in one form, and each has its own slow rules. */
  async #resubmitIfValid(owner: HTMLFormElement, submitter: HTMLButtonElement | null): Promise<void> {
    const parts = new Set([...owner.querySelectorAll<NativePart>(this.localName), this]);
    for (const { flow } of parts) {
      if (!(await flow.check())) return;
    }
    await this.#resubmit(submitter);
  }

  async #resubmit(submitter?: HTMLButtonElement | null): Promise<boolean> {
    const owner = this.flow.owner.peek();
    // A form ignores `requestSubmit` until the submit event that is under way has ended.
    await new Promise((resolve) => setTimeout(resolve));
    if (!owner) return false;
    this.#hasSubmitted = false;
    resubmitting.add(owner);
    owner.requestSubmit(submitter?.form === owner ? submitter : undefined);
    resubmitting.delete(owner);
    return this.#hasSubmitted;
  }

  protected override willUpdate(): void {
    this.#entryName.value = this.entryName;
  }

  /** The browser focuses this to point at an error, and the form then shows its summary. */
  protected override render(): unknown {
    const showErrors = (): unknown => setTimeout(() => void this.flow.check());
    return html`<span class="df-unseen" tabindex="-1" @focus=${showErrors}></span>`;
  }
}
