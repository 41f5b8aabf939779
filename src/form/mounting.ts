import { batch, effect, signal, untracked } from '@preact/signals-core';
import { registrations } from '../controls/registry.js';
import { loadChunk } from '../definition/load-chunk.js';
import { formats } from '../formats/registry.js';
import type { Compiled } from '../model/compile.js';
import type { DynamicForm } from './dynamic-form.js';
import { fire } from './events.js';
import type { FormServices } from './form-services.js';
import { onAbort, type Connectable } from './lifetime.js';
import { MetadataLoader, type Outcome } from './metadata-loader.js';
import { loadTags } from '../controls/loader.js';
import { tagsFor } from './elements.js';

/** How long the first paint waits for controls. A slower one takes its place when it comes. */
const PATIENCE = 400;

/** Keeps the form on screen in step with its metadata, its context and what the host has registered. */
export class Mounting implements Connectable {
  readonly outcome = signal<Outcome>({ diagnostics: [] });
  readonly isLoading = signal(false);
  /** Settles when the latest metadata is in the model. */
  ready: Promise<void> = Promise.resolve();
  readonly #loader = new MetadataLoader();
  readonly #children = new MutationObserver(() => this.#followScript());
  #script?: string;
  #isNew = false;
  #isQueued = false;
  #followed: unknown[] = [registrations.peek(), formats.peek(), 'en'];

  constructor(
    readonly form: DynamicForm,
    readonly services: FormServices,
    readonly use: (compiled?: Compiled) => void,
  ) {}

  connect(until: AbortSignal): void {
    const stop = effect(() => {
      const followed = [registrations.value, formats.value, this.services.locale.value.lang];
      const changed = followed.findIndex((input, index) => input !== this.#followed[index]);
      if (changed === 2 ? this.#loader.usesLanguage || this.isLoading.peek() : changed >= 0)
        untracked(() => this.reload());
      this.#followed = followed;
    });
    // The parser adds children after it has connected the element.
    this.#children.observe(this.form, { childList: true });
    this.#followScript();
    if (this.isLoading.peek()) this.reload();
    onAbort(until, () => {
      stop();
      this.#children.disconnect();
      this.#loader.abort();
    });
  }

  #followScript(): void {
    const script = this.form.querySelector(':scope > script[type="application/json"]');
    const text = script?.textContent?.trim() ? script.textContent : undefined;
    if (script) this.#children.observe(script, { childList: true, characterData: true, subtree: true });
    if (text !== this.#script) this.reload(true);
    this.#script = text;
  }

  contextChanged(): void {
    if (this.#loader.usesContext || this.isLoading.peek()) this.reload();
  }

  /** Properties that are set together cause one load. `isNew` says that the metadata, or where it comes from, has been set. */
  reload(isNew = false): void {
    this.#isNew ||= isNew;
    if (this.#isQueued) return;
    this.#isQueued = this.isLoading.value = true;
    this.#loader.abort();
    this.services.waitFor((this.ready = Promise.resolve().then(() => this.#load())));
  }

  async #load(): Promise<void> {
    const { form, ready } = this;
    const { metadata, src, format, context } = form;
    const revise = (given: unknown): unknown => {
      const detail = { metadata: given };
      fire(form, 'beforerender', detail);
      return detail.metadata;
    };
    const isNew = this.#isNew;
    this.#isQueued = this.#isNew = false;
    const outcome = await this.#loader.load(
      {
        metadata: metadata ?? (src ? undefined : this.#script),
        src,
        format,
        context,
        lang: this.services.locale.peek().lang,
        revise,
      },
      isNew,
    );
    if (!outcome) return;
    const { compiled } = outcome;
    const controls = Promise.all([
      loadTags(compiled ? tagsFor(compiled, Object.values(this.services.layout.peek()).some(Boolean)) : []),
      // New metadata may move the field that has the focus.
      form.matches(':focus-within') &&
        loadChunk(() => import('../layout/keep-focus.js')).then(
          ({ keepFocusIn }) => keepFocusIn(form),
          () => {},
        ),
    ]);
    this.services.waitFor(controls);
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE);
      void controls.then(() => resolve(clearTimeout(timer)));
    });
    if (ready !== this.ready) return;
    batch(() => {
      if (compiled !== this.outcome.peek().compiled) this.use(compiled);
      this.outcome.value = outcome;
      this.isLoading.value = false;
    });
  }

  /** Resolves when no load is under way, also one that starts meanwhile. */
  async settled(): Promise<void> {
    for (let ready; ready !== this.ready;) await (ready = this.ready);
  }
}
