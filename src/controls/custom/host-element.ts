import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { copy, own } from '../../definition/data.js';
import { words } from '../../i18n/en/form.js';
import type { FieldElement } from '../field-element.js';
import { retryButton } from '../messages.js';
import { registrations, type ControlRegistration } from '../registry.js';

const loading = new WeakMap<ControlRegistration, Promise<void>>();

async function define({ tag, load }: ControlRegistration): Promise<void> {
  const loaded = await load?.();
  const made = typeof loaded === 'function' ? loaded : own(loaded, 'default');
  if (!customElements.get(tag) && typeof made === 'function')
    customElements.define(tag, made as CustomElementConstructor);
  if (!customElements.get(tag)) throw new Error(`<${tag}> is not defined.`);
}

/** Loads and makes the element that the host has registered for a field's type. */
export class HostElement {
  element?: HTMLElement;
  readonly #state = signal<'idle' | 'loading' | 'failed'>('idle');
  #spec?: unknown;

  constructor(readonly owner: FieldElement) {}

  /** The element, or a notice with a retry. */
  draw(): unknown {
    const { field, services } = this.owner;
    const registration = registrations.value.get(field.spec.type)!;
    const { tag } = registration;
    const state = this.#state.value;
    if (customElements.get(tag)) {
      if (this.element?.localName !== tag) [this.element, this.#spec] = [document.createElement(tag), undefined];
      if (this.#spec !== field.spec) this.assign({ field: copy((this.#spec = field.spec)) });
      return this.element;
    }
    const locale = services.locale.value;
    if (state === 'failed')
      return html`<p class="df-notice" role="alert">${locale.text(words.loadFailed)}${retryButton(locale, () => (this.#state.value = 'idle'))}</p>`;
    if (state === 'idle') services.waitFor(this.#load(registration));
    return nothing;
  }

  /** A setter of the host's that throws costs only its own element. */
  assign(properties: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(properties)) {
      try {
        if (name === 'value' || Reflect.get(this.element!, name) !== value) Reflect.set(this.element!, name, value);
      } catch (error) {
        console.error(error);
      }
    }
  }

  async #load(registration: ControlRegistration): Promise<void> {
    // Out of the render that asked for it, which follows `#state`.
    await null;
    this.#state.value = 'loading';
    try {
      await (loading.get(registration) ?? loading.set(registration, define(registration)).get(registration));
      this.#state.value = 'idle';
    } catch {
      loading.delete(registration);
      this.#state.value = 'failed';
      void customElements.whenDefined(registration.tag).then(
        () => (this.#state.value = 'idle'),
        () => {},
      );
    }
  }
}
