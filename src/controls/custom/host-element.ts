/** Loads and makes the elements that a host has registered with `registerControl`. */
import { signal } from '@preact/signals-core';
import { nothing } from 'lit';
import { copy, own } from '../../definition/data.js';
import type { FieldElement } from '../field-element.js';
import { drawLoadFailure } from '../load-failure.js';
import { registrations, type ControlRegistration } from '../registry.js';

async function define({ tag, load }: ControlRegistration): Promise<void> {
  const loaded = await load?.();
  const elementClass = typeof loaded === 'function' ? loaded : own(loaded, 'default');
  if (!customElements.get(tag) && typeof elementClass === 'function') {
    customElements.define(tag, elementClass as CustomElementConstructor);
  }
  if (!customElements.get(tag)) throw new Error(`<${tag}> is not defined.`);
}

const loads = new WeakMap<ControlRegistration, Promise<void>>();

/** All the fields of a type share one load. */
function defineOnce(registration: ControlRegistration): Promise<void> {
  if (!loads.has(registration)) loads.set(registration, define(registration));
  return loads.get(registration)!;
}

/** The host's element for one field. */
export class HostElement {
  /** Set once it has been loaded and drawn. */
  element?: HTMLElement;
  readonly #state = signal<'idle' | 'loading' | 'failed'>('idle');
  /** The definition's field that the element was last given. */
  #spec?: unknown;

  constructor(readonly owner: FieldElement) {}

  /** The element; nothing while it loads, and a notice with a retry if it can't. */
  draw(): unknown {
    const { field, services } = this.owner;
    const registration = registrations.value.get(field.spec.type)!;
    // Read first, so that the owner is drawn again when a load ends.
    const state = this.#state.value;
    if (customElements.get(registration.tag)) return this.#elementOf(registration.tag);
    if (state === 'failed') return drawLoadFailure(services.locale.value, this.#drawAgain);
    if (state === 'idle') services.waitFor(this.#load(registration));
    return nothing;
  }

  /** Sets the element's properties. A setter that throws costs only its own element. */
  assign(properties: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(properties)) {
      try {
        if (name === 'value' || Reflect.get(this.element!, name) !== value) Reflect.set(this.element!, name, value);
      } catch (error) {
        console.error(error);
      }
    }
  }

  #elementOf(tag: string): HTMLElement {
    const { spec } = this.owner.field;
    if (this.element?.localName !== tag) {
      this.element = document.createElement(tag);
      this.#spec = undefined;
    }
    if (this.#spec !== spec) {
      this.#spec = spec;
      this.assign({ field: copy(spec) });
    }
    return this.element;
  }

  readonly #drawAgain = (): void => {
    this.#state.value = 'idle';
  };

  async #load(registration: ControlRegistration): Promise<void> {
    // The render that asked for this follows `#state`, and must end before that changes.
    await Promise.resolve();
    this.#state.value = 'loading';
    try {
      await defineOnce(registration);
      this.#drawAgain();
    } catch {
      loads.delete(registration);
      this.#state.value = 'failed';
      // The host may still define it by other means. A name that is no valid tag rejects.
      customElements.whenDefined(registration.tag).then(this.#drawAgain, () => {});
    }
  }
}
