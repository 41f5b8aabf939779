import { effect, signal } from '@preact/signals-core';
import { html } from 'lit';
import { textOf } from '../../view/wording.js';
import { isFileEntry, toEntries, toFormData, toJson, type Entry } from '../../definition/entries.js';
import { words } from '../../i18n/en/form.js';
import { isError } from '../../model/issue.js';
import { onAbort } from '../lifetime.js';
import type { Carrier } from '../submission.js';
import { HistoryState } from './history-state.js';
import { Part } from './part.js';

/** Our submit buttons stay with the host's form, which they submit. */
const INNER_CONTROLS =
  ':is(input, select, textarea, output, fieldset, button:not(.df-actions > [type=submit])):not([form])';

/** The forms that are being submitted again, now that the slow rules have been waited for. */
const RESUBMITTING = new WeakSet<HTMLFormElement>();

/** Makes the element a native control of the host's form. */
export default class Native extends Part implements Carrier {
  readonly #settings = signal<unknown>(undefined);
  /** Whether the browser is validating because a submit button was pressed. */
  #isPressed = false;
  #hasSubmitted = false;
  /** What `beforesubmit` left, while the submit that takes it is under way. */
  readonly #offered = signal<{ value: unknown } | undefined>(undefined);
  #keeper!: HistoryState;

  protected connect(until: AbortSignal): void {
    const { submission } = this;
    const { form, internals } = submission.services;
    const options = { capture: true, signal: until };
    // On the root, so as to come before the host's own listeners on its form.
    const root = form.getRootNode();
    const observer = new MutationObserver(() => this.#disown());
    observer.observe(form, { childList: true, subtree: true });
    this.#disown();
    root.addEventListener('click', (event) => this.#notePress(event), options);
    root.addEventListener('submit', (event) => this.#onSubmit(event as SubmitEvent), options);
    form.addEventListener('invalid', (event) => this.#onInvalid(event), { signal: until });
    submission.carrier = this;
    this.#keeper = new HistoryState(submission);
    const stops = [
      effect(() => this.#keeper.restore()),
      effect(() => this.#report((this.#offered.value ?? submission.model).value)),
      effect(() => this.#judge()),
    ];
    onAbort(until, () => {
      observer.disconnect();
      for (const stop of stops) stop();
      if (submission.carrier === this) submission.carrier = undefined;
      internals.setValidity({});
    });
  }

  async carry(): Promise<boolean> {
    const owner = this.submission.owner.peek()!;
    if (!owner.noValidate && !(await this.submission.check())) return false;
    // As Enter in a native control does, it submits by the form's first submit button, if that is enabled.
    const button = [...owner.elements].find((control) =>
      control.matches('button:not([type=button], [type=reset]), input[type=submit]'),
    ) as HTMLButtonElement | undefined;
    return !button?.matches(':disabled') && this.#resubmit(button);
  }

  /** The inner controls would otherwise post, validate and reset on their own account. */
  #disown(): void {
    for (const control of this.submission.services.form.querySelectorAll(INNER_CONTROLS))
      control.setAttribute('form', '');
  }

  #report(value: unknown): void {
    const {
      services: { form, internals },
      model,
    } = this.submission;
    void this.#settings.value;
    const { name } = form;
    const entries: Entry[] = name
      ? [[name, toJson(value)], ...toEntries(value, name).filter(isFileEntry)]
      : toEntries(value);
    internals.setFormValue(model.disabled.value ? null : toFormData(entries), this.#keeper.state);
  }

  #judge(): void {
    const {
      services: { form, internals, locale },
      model,
    } = this.submission;
    const { valid } = form;
    const isBlocked = valid.startsWith('invalid') || (valid === 'pending' && !model.top.value);
    const field = isBlocked ? model.inputs.find(({ issues }) => issues.some(isError)) : undefined;
    const text = field
      ? textOf(field.issues.find(isError)!, locale.value, field)
      : isBlocked && form.messages.find(isError)?.text;
    if (isBlocked)
      internals.setValidity(
        { customError: true },
        text || locale.value.text(words.unreadable),
        this.firstElementChild as HTMLElement,
      );
    else internals.setValidity({});
  }

  #notePress({ target }: Event): void {
    const button = (target as Element).closest?.<HTMLButtonElement>('button, input');
    if (button?.form !== this.submission.owner.peek() || !/^(submit|image)$/.test(button.type)) return;
    this.#isPressed = true;
    setTimeout(() => (this.#isPressed = false));
  }

  /** `checkValidity()` fires this too, and must show nothing. A script's `reportValidity()` is told by the focus that follows. */
  #onInvalid(event: Event): void {
    if (!this.#isPressed) return;
    // Our summary takes the place of the browser's bubble.
    event.preventDefault();
    void this.submission.check();
  }

  #onSubmit(event: SubmitEvent): void {
    const { submission } = this;
    const { model } = submission;
    const owner = submission.owner.peek();
    const submitter = event.submitter as HTMLButtonElement | null;
    if (event.target !== owner || model.disabled.peek()) return;
    const stop = (): void => (event.preventDefault(), event.stopImmediatePropagation());
    const isValidated = !owner!.noValidate && !submitter?.formNoValidate;
    if (isValidated && model.tasks.size && !RESUBMITTING.has(owner!)) {
      stop();
      return void this.#checkAll(owner!).then((isValid) => isValid && this.#resubmit(submitter));
    }
    const detail = submission.offer();
    if (!detail) return stop();
    this.#offered.value = detail;
    this.#hasSubmitted = true;
    setTimeout(() => (this.#offered.value = undefined));
    // A page that handles the submit itself may yet fail to save it, so only one that goes ahead counts.
    owner!.getRootNode().addEventListener('submit', () => event.defaultPrevented || model.markClean(), { once: true });
  }

  /** Several of our elements may stand in one form, and each has its own slow rules. */
  async #checkAll(owner: HTMLFormElement): Promise<boolean> {
    const parts = [...owner.querySelectorAll<Native>(this.localName), this];
    for (const { submission } of new Set(parts)) if (!(await submission.check())) return false;
    return true;
  }

  async #resubmit(submitter?: HTMLButtonElement | null): Promise<boolean> {
    const owner = this.submission.owner.peek();
    // A form ignores `requestSubmit` until the submit event that is under way has ended.
    await new Promise((resolve) => setTimeout(resolve));
    if (!owner) return false;
    this.#hasSubmitted = false;
    RESUBMITTING.add(owner);
    owner.requestSubmit(submitter?.form === owner ? submitter : undefined);
    RESUBMITTING.delete(owner);
    return this.#hasSubmitted;
  }

  protected override render(): unknown {
    this.#settings.value = this.settings;
    return html`<span class="df-unseen" tabindex="-1" @focus=${() => setTimeout(() => void this.submission.check())}></span>`;
  }
}
