/** The language of an element, which is the `lang` that it inherits from the page. */
import { computed, signal } from '@preact/signals-core';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { loadChunk } from '../definition/load-chunk.js';
import type { Catalogue } from '../i18n/catalogue.js';
import { Locale } from '../i18n/locale.js';
import { withHostMessages } from '../i18n/registry.js';

/** The element, and then the element that holds each shadow root around it. */
function acrossRoots(element: Element | undefined): Element[] {
  return element ? [element, ...acrossRoots((element.getRootNode() as ShadowRoot).host)] : [];
}

/** Follows `lang`, and loads the messages for it. */
export class Language implements ReactiveController {
  readonly #element: HTMLElement;
  readonly #waitFor: (work: Promise<unknown>) => void;
  readonly #observer = new MutationObserver(() => this.#follow());
  readonly #state = signal<{ lang: string; messages?: Catalogue }>({ lang: 'en' });

  readonly locale = computed(() => {
    const { lang, messages } = this.#state.value;
    return new Locale(lang, withHostMessages(lang, messages));
  });

  constructor(element: HTMLElement & ReactiveControllerHost, waitFor: (work: Promise<unknown>) => void) {
    this.#element = element;
    this.#waitFor = waitFor;
    element.addController(this);
  }

  hostConnected(): void {
    for (const element of acrossRoots(this.#element)) {
      this.#observer.observe(element.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    }
    this.#follow();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #follow(): void {
    const inherited = acrossRoots(this.#element).map((element) => element.closest('[lang]')?.getAttribute('lang'));
    const lang = inherited.find(Boolean) ?? 'en';
    if (lang === this.#state.peek().lang) return;
    this.#state.value = { lang };
    if (/^en\b/i.test(lang)) return;
    // English stands in while the messages load, and if they never do.
    this.#waitFor(this.#load(lang));
  }

  async #load(lang: string): Promise<void> {
    const { translate } = await loadChunk(() => import('./translation.js'));
    const messages = await translate(this.#element, lang);
    if (lang === this.#state.peek().lang) this.#state.value = { lang, messages };
  }
}
