/** Opens the form that the element's properties, the page's address or the enclosing form ask for. */
import type { ReactiveControllerHost } from 'lit';
import { copy, equal } from '../definition/data.js';
import { causeOf } from '../definition/diagnostics.js';
import { whileConnected } from '../form/lifetime.js';
import { followAddress, readAddress } from './router.js';
import type { Frame, Nest } from './state.js';

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Opens a form when its element enters the page, and another whenever what is asked for changes. */
export class Opener {
  readonly #frame: Frame;
  #isQueued = false;
  /** The nest that the form on screen was opened from, if it stands in another. */
  #nest?: Nest;
  /** The properties that the form on screen was opened from. */
  #settings?: { form?: string };

  constructor(element: ReactiveControllerHost, frame: Frame) {
    this.#frame = frame;
    whileConnected(element, (until) => {
      followAddress(() => this.#onAddressChange(), until);
      this.#queue();
    });
  }

  /** Call it as soon as a property of the element changes, so that `updateComplete` waits for the load. */
  propertyChanged(name: string): void {
    if (name === 'base' || name === 'routes') this.#frame.server.forget();
    // A new `fetch` may have the credentials that the failed request lacked.
    if (name === 'fetch' && this.#frame.failure.peek()) this.#settings = undefined;
    this.#queue();
  }

  #onAddressChange(): void {
    if (this.#frame.isRouted) this.#frame.waitFor(this.#openFromProperties({ hasAddressChanged: true }));
  }

  /** Properties that are set together cause one load. */
  #queue(): void {
    const { element } = this.#frame;
    if (this.#isQueued || !element.isConnected) return;
    this.#isQueued = true;
    // The first load waits for a task, so that a host that awaits the import can still set `fetch` before any request.
    const isFirstLoad = !this.#settings && !element.nest;
    const delay = isFirstLoad ? nextTask() : Promise.resolve();
    const load = delay.then(() => {
      this.#isQueued = false;
      return element.nest ? this.#openNested(element.nest) : this.#openFromProperties();
    });
    this.#frame.waitFor(load);
  }

  async #openNested(nest: Nest): Promise<void> {
    if (nest === this.#nest) return;
    const frame = this.#frame;
    const session = frame.session.peek();
    this.#nest = nest;
    frame.nest = nest;
    if (!session || !equal(nest.target, frame.target)) return frame.open(nest.target, nest.hops);
    // The enclosing form has a new response. What a person has typed in this one stays.
    if (session.metadata.postOnLoad) await session.refresh(nest.hops);
  }

  async #openFromProperties({ hasAddressChanged = false } = {}): Promise<void> {
    const frame = this.#frame;
    const { form, values, base, routes, isConnected } = frame.element;
    const { isRouted } = frame;
    const settings = { form, values: copy(values), base, routes, isRouted };
    if (!isConnected || (!hasAddressChanged && equal(settings, this.#settings))) return;
    // A host that names another form goes there, whatever the address says.
    const namesOtherForm = !hasAddressChanged && !!this.#settings && form !== this.#settings.form;
    this.#settings = settings;
    frame.feedback.notices.value = [];

    const addressed = isRouted && !namesOtherForm ? readAddress(location.hash) : undefined;
    if (addressed) return frame.open(addressed, 0, 'address');
    const target = form ? { form, inputFieldValues: this.#readValues() } : undefined;
    return frame.open(target, 0, namesOtherForm && isRouted ? 'link' : undefined);
  }

  #readValues(): unknown {
    const { values } = this.#frame.element;
    try {
      return typeof values === 'string' ? JSON.parse(values) : copy(values);
    } catch (error) {
      this.#frame.feedback.complain(new Error(`"values" is not JSON: ${causeOf(error)}`));
    }
  }
}
