/** Keeps the form on screen in step with its metadata, its context, its language and what the host has registered. */
import { batch, effect, signal, untracked } from '@preact/signals-core';
import type { ReactiveController } from 'lit';
import { loadTags } from '../controls/loader.js';
import { registrations } from '../controls/registry.js';
import { loadChunk } from '../definition/load-chunk.js';
import { formats } from '../formats/registry.js';
import type { Compiled } from '../model/compile.js';
import { tagsFor } from './elements.js';
import type { FormServices } from './form-services.js';
import { MetadataLoader, type LoadedMetadata } from './metadata-loader.js';

/** How long the first paint waits for controls. A slower one takes its place when it comes. */
const CONTROLS_PATIENCE_MS = 400;

/** Resolves when the work has ended, or after so many milliseconds. */
function atMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    void work.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/** Decides when metadata is loaded again, and hands the result to `use` once its controls are there. */
export class Mounting implements ReactiveController {
  readonly loaded = signal<LoadedMetadata>({ diagnostics: [] });
  readonly isLoading = signal(false);
  readonly #services: FormServices;
  readonly #use: (compiled?: Compiled) => void;
  readonly #loader: MetadataLoader;
  readonly #children = new MutationObserver(() => this.#followScript());
  /** Settles when the latest metadata is in the model. */
  #ready: Promise<void> = Promise.resolve();
  #isQueued = false;
  /** The text of the element's own `<script type="application/json">`. */
  #script?: string;
  /** What the last load saw of the page. */
  #seen = { controls: registrations.peek(), readers: formats.peek(), lang: 'en' };
  #stop?: () => void;

  constructor(services: FormServices, use: (compiled?: Compiled) => void) {
    this.#services = services;
    this.#use = use;
    this.#loader = new MetadataLoader(services.form);
    services.form.addController(this);
  }

  hostConnected(): void {
    this.#stop = effect(() => this.#followPage());
    // The parser adds children after it has connected the element.
    this.#children.observe(this.#services.form, { childList: true });
    this.#followScript();
    // Leaving the page has aborted that load.
    if (this.isLoading.peek()) this.reload();
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#children.disconnect();
    this.#loader.abort();
  }

  /** The metadata, or where it comes from, has been set. */
  metadataChanged(): void {
    this.#loader.forget();
    this.reload();
  }

  contextChanged(): void {
    if (this.#loader.usesContext || this.isLoading.peek()) this.reload();
  }

  /** Loads in a microtask, so that properties that are set together cause one load. */
  reload(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.isLoading.value = true;
    this.#loader.abort();
    this.#ready = Promise.resolve().then(() => this.#load());
    this.#services.waitFor(this.#ready);
  }

  /** Resolves when no load is under way, also one that starts meanwhile. */
  async settled(): Promise<void> {
    let awaited;
    while (awaited !== this.#ready) {
      awaited = this.#ready;
      await awaited;
    }
  }

  #followPage(): void {
    const seen = this.#seen;
    const now = { controls: registrations.value, readers: formats.value, lang: this.#services.locale.value.lang };
    const needsLanguage = now.lang !== seen.lang && (this.#loader.usesLanguage || this.isLoading.peek());
    this.#seen = now;
    if (needsLanguage || now.controls !== seen.controls || now.readers !== seen.readers) untracked(() => this.reload());
  }

  #followScript(): void {
    const script = this.#services.form.querySelector(':scope > script[type="application/json"]');
    const text = script?.textContent?.trim() ? script.textContent : undefined;
    if (script) this.#children.observe(script, { childList: true, characterData: true, subtree: true });
    if (text !== this.#script) this.metadataChanged();
    this.#script = text;
  }

  async #load(): Promise<void> {
    const thisLoad = this.#ready;
    this.#isQueued = false;
    const loaded = await this.#loader.load(this.#script, this.#services.locale.peek().lang);
    if (!loaded) return;
    await atMost(CONTROLS_PATIENCE_MS, this.#loadElements(loaded.compiled));
    // Newer metadata has come while the controls were loading.
    if (thisLoad !== this.#ready) return;
    batch(() => {
      if (loaded.compiled !== this.loaded.peek().compiled) this.#use(loaded.compiled);
      this.loaded.value = loaded;
      this.isLoading.value = false;
    });
  }

  #loadElements(compiled?: Compiled): Promise<unknown> {
    const { form, layout, waitFor } = this.#services;
    const isArranged = Object.values(layout.peek()).some(Boolean);
    const loading = [loadTags(compiled ? tagsFor(compiled, isArranged) : [])];
    // New metadata may move the field that has the focus.
    if (form.matches(':focus-within')) {
      loading.push(loadChunk(() => import('../layout/keep-focus.js')).then(({ keepFocusIn }) => keepFocusIn(form)));
    }
    const all = Promise.allSettled(loading);
    waitFor(all);
    return all;
  }
}
