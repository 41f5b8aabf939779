/** Shows answers as text inside a form that is being edited, for the review after the last step. */
import { ContextProvider } from '@lit/context';
import { signal } from '@preact/signals-core';
import { servicesContext, type Services } from '../../controls/services.js';

/** Services under which fields show their answers as text, while their controls live on elsewhere in the form. */
export function viewingServices(services: Services): Services {
  const replaced: Partial<Services> = { viewing: signal(true), elements: new WeakMap() };
  return new Proxy(services, {
    get(_, name: keyof Services) {
      const member = replaced[name] ?? services[name];
      // A method can't reach its private members through a proxy.
      return typeof member === 'function' ? member.bind(services) : member;
    },
  });
}

/** `<df-review>` hands its own services to the elements inside it. */
export class ReviewElement extends HTMLElement {
  readonly #provider = new ContextProvider(this, { context: servicesContext });

  set services(services: Services) {
    this.#provider.setValue(services);
  }
}
