/** The `validchange` event. */
import { effect, signal } from '@preact/signals-core';
import type { ReactiveController } from 'lit';
import type { Services } from '../controls/services.js';
import { redraw } from '../controls/signal-element.js';
import type { Validity } from '../model/form-model.js';
import { fire } from './events.js';
import type { FormElement } from './form-element.js';

/** Fires `validchange` in a microtask after `valid` has changed, so that one edit gives one event. */
export class ValidityEvents implements ReactiveController {
  readonly #isPaused = signal(false);
  readonly #form: FormElement;
  #announced?: Validity;
  #stop?: () => void;

  constructor(form: FormElement) {
    this.#form = form;
    form.addController(this);
  }

  hostConnected(): void {
    this.#stop = effect(() => {
      if (!this.#isPaused.value && this.#form.valid !== this.#announced) queueMicrotask(() => this.#announce());
    });
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  /** Checking every field can wait until a long form has been drawn. */
  pauseUntilDrawn({ paint, waitFor }: Services): void {
    this.#isPaused.value = true;
    const resume = (): void => {
      this.#isPaused.value = false;
    };
    const queued = Promise.resolve().then(() => {
      // The fields join the painter's queue as they render, and this comes after them.
      redraw();
      paint(0, () => resume);
    });
    waitFor(queued);
  }

  #announce(): void {
    const { valid, model } = this.#form;
    const isWaitingForMetadata = !this.#announced && !model.top.peek() && valid !== 'invalidShown';
    if (valid === this.#announced || isWaitingForMetadata) return;
    this.#announced = valid;
    fire(this.#form, 'validchange', { valid });
  }
}
