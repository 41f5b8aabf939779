import { effect, signal } from '@preact/signals-core';
import type { Validity } from '../model/form-model.js';
import type { DynamicForm } from './dynamic-form.js';
import { fire } from './events.js';
import { onAbort, type Connectable } from './lifetime.js';

/** Fires `validchange`. */
export class ValidityEvents implements Connectable {
  /** Checking every field can wait until a long form has been drawn. */
  readonly isPaused = signal(false);
  #announced?: Validity;

  constructor(readonly form: DynamicForm) {}

  connect(until: AbortSignal): void {
    onAbort(
      until,
      effect(() => {
        if (this.isPaused.value) return;
        void this.form.valid;
        queueMicrotask(() => this.#announce());
      }),
    );
  }

  #announce(): void {
    const { valid, model } = this.form;
    const isWaitingForMetadata = !this.#announced && !model.top.peek() && valid !== 'invalidShown';
    if (valid !== this.#announced && !isWaitingForMetadata)
      fire(this.form, 'validchange', { valid: (this.#announced = valid) });
  }
}
