/** The base of the elements inside a form that draw no field, such as its header, its summary and a tooltip. */
import { ContextConsumer } from '@lit/context';
import type { Params } from '../i18n/locale.js';
import { servicesContext, type Services } from './services.js';
import { SignalElement } from './signal-element.js';

/** An element that asks the form around it for its services. */
export class InnerElement extends SignalElement {
  readonly #services = new ContextConsumer(this, { context: servicesContext });

  /** They are there from the first render on. */
  get services(): Services {
    return this.#services.value!;
  }

  /** A message of the catalogue, in the form's language. */
  protected t(key: string, params?: Params): string {
    return this.services.locale.value.text(key, params);
  }
}
