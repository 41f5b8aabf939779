import { copy, equal } from '../definition/data.js';
import { causeOf } from '../definition/diagnostics.js';
import type { Frame, Nest } from './frame.js';
import { followAddress, readAddress } from './router.js';

/** Opens the form that the element's properties, the page's address or the enclosing form ask for. */
export class Opener {
  #isQueued = false;
  #nest?: Nest;
  /** The properties that the form on screen was opened from. */
  #settings?: { form?: string };

  constructor(readonly frame: Frame) {}

  connect(until: AbortSignal): void {
    const { frame } = this;
    followAddress(() => frame.isRouted && frame.waitFor(this.#openFromProperties(true)), until);
    this.#queue();
  }

  propertyChanged(name: string): void {
    if (name === 'base' || name === 'routes') this.frame.server.forget();
    // A new `fetch` may have the credentials that the failed request lacked.
    if (name === 'fetch' && this.frame.failure.peek()) this.#settings = undefined;
    this.#queue();
  }

  /** Properties that are set together cause one load. */
  #queue(): void {
    const { element } = this.frame;
    if (this.#isQueued || !element.isConnected) return;
    this.#isQueued = true;
    // The first waits for a task, so that a host that awaits the import can still set `fetch` before any request.
    const turn = this.#settings || element.nest ? Promise.resolve() : new Promise((resolve) => setTimeout(resolve));
    this.frame.waitFor(
      turn.then(() => {
        this.#isQueued = false;
        return element.nest ? this.#openNested(element.nest) : this.#openFromProperties();
      }),
    );
  }

  async #openNested(nest: Nest): Promise<void> {
    const { frame } = this;
    const session = frame.session.peek();
    if (nest === this.#nest) return;
    frame.nest = this.#nest = nest;
    if (!session || !equal(nest.target, frame.target)) return frame.open(nest.target, nest.hops);
    // The enclosing form has a new response. What a person has typed in this one stays.
    if (session.metadata.postOnLoad) await session.refresh(nest.hops);
  }

  async #openFromProperties(hasAddressChanged = false): Promise<void> {
    const { frame } = this;
    const { form, values, base, routes, isConnected } = frame.element;
    const { isRouted } = frame;
    const settings = { form, values: copy(values), base, routes, isRouted };
    if (!isConnected || (!hasAddressChanged && equal(settings, this.#settings))) return;
    // A host that names another form goes there, whatever the address says.
    const isNamedAnew = !hasAddressChanged && !!this.#settings && form !== this.#settings.form;
    this.#settings = settings;
    frame.feedback.notices.value = [];
    const addressed = isRouted && !isNamedAnew && readAddress(location.hash);
    if (addressed) return frame.open(addressed, 0, 'address');
    return frame.open(
      form ? { form, inputFieldValues: this.#readValues() } : undefined,
      0,
      isNamedAnew && isRouted ? 'link' : undefined,
    );
  }

  #readValues(): unknown {
    const {
      element: { values },
      feedback,
    } = this.frame;
    try {
      return typeof values === 'string' ? JSON.parse(values) : copy(values);
    } catch (error) {
      feedback.complain(new Error(`"values" is not JSON: ${causeOf(error)}`));
    }
  }
}
