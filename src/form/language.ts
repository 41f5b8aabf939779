import { computed, signal } from '@preact/signals-core';
import { loadChunk } from '../definition/load-chunk.js';
import type { Catalogue } from '../i18n/catalogue.js';
import { Locale } from '../i18n/locale.js';
import { withHostMessages } from '../i18n/registry.js';
import { onAbort, type Connectable } from './lifetime.js';

/** The element, and then the host of each shadow root around it. */
function* hostsOf(element: Element | undefined): Generator<Element> {
  for (; element; element = (element.getRootNode() as ShadowRoot).host) yield element;
}

/** Follows the `lang` that an element inherits. */
export class Language implements Connectable {
  readonly #state = signal<[lang: string, messages?: Catalogue]>(['en']);
  readonly locale = computed(() => new Locale(this.#state.value[0], withHostMessages(...this.#state.value)));

  constructor(
    readonly form: HTMLElement,
    readonly waitFor: (work: Promise<unknown>) => void = () => {},
  ) {}

  connect(until: AbortSignal): void {
    const observer = new MutationObserver(() => this.#follow());
    for (const element of hostsOf(this.form))
      observer.observe(element.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    onAbort(until, () => observer.disconnect());
    this.#follow();
  }

  #follow(): void {
    const lang =
      [...hostsOf(this.form)].map((element) => element.closest('[lang]')?.getAttribute('lang')).find(Boolean) ?? 'en';
    if (lang === this.#state.peek()[0]) return;
    this.#state.value = [lang];
    // English stands in while the messages load, and if they never do.
    if (!/^en\b/i.test(lang)) this.waitFor(this.#load(lang).catch(() => {}));
  }

  async #load(lang: string): Promise<void> {
    const messages = await (await loadChunk(() => import('./translation.js'))).translate(this.form, lang);
    if (lang === this.#state.peek()[0]) this.#state.value = [lang, messages];
  }
}
