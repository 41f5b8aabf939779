import { signal } from '@preact/signals-core';
import { servicesContext, type Services } from '../../controls/services.js';
import { ContextProvider } from '@lit/context';

/** A host under which fields show their answers as text, while their controls live on elsewhere in the form. */
export function viewingHost(services: Services): Services {
  const own: Partial<Services> = { viewing: signal(true), elements: new WeakMap() };
  return new Proxy(services, {
    get(_, name: keyof Services) {
      const member = own[name] ?? services[name];
      return typeof member === 'function' ? member.bind(services) : member;
    },
  });
}

/** `<df-review>` hands its own services to the elements inside it. */
export class Review extends HTMLElement {
  readonly #provider = new ContextProvider(this, { context: servicesContext });

  set services(services: Services) {
    this.#provider.setValue(services);
  }
}
