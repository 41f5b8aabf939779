/** The base of the elements that stand inside a form. */
import { ContextConsumer } from '@lit/context';
import type { Params } from '../i18n/locale.js';
import { servicesContext, type Services } from './services.js';
import { SignalElement } from './signal-element.js';

/** An element that uses the services of the form around it. */
export class InnerElement extends SignalElement {
  /** From the context. A run of fields hands them to its elements instead, as an event for each field costs time. */
  services!: Services;

  override connectedCallback(): void {
    if (!this.services) this.#askForServices();
    super.connectedCallback();
  }

  #askForServices(): void {
    // Lit connects it, and so gets the answer, before the first render.
    new ContextConsumer(this, {
      context: servicesContext,
      callback: (services) => {
        this.services = services;
      },
    });
  }

  /** A message of the catalogue, in the form's language. */
  protected t(key: string, params?: Params): string {
    return this.services.locale.value.text(key, params);
  }
}
