/** Ties an element's drawing to the signals that it reads. */
import { effect } from '@preact/signals-core';
import type { ReactiveController, ReactiveControllerHost } from 'lit';

/**
 * Calls `onChange` once when a signal changes that the last `watch` read. It lets go when its element leaves the page.
 */
export class SignalWatcher implements ReactiveController {
  readonly #onChange: () => void;
  #stop?: () => void;

  constructor(element: ReactiveControllerHost, onChange: () => void) {
    this.#onChange = onChange;
    element.addController(this);
  }

  get isWatching(): boolean {
    return !!this.#stop;
  }

  /** Runs `draw` now, and watches the signals that it reads in the place of those that were read before. */
  watch(draw: () => void): void {
    let isDrawn = false;
    this.#stop?.();
    this.#stop = effect(() => {
      // The second run reads nothing, and so ends the subscriptions.
      if (isDrawn) return this.#onChange();
      isDrawn = true;
      try {
        draw();
      } catch (error) {
        // It costs one element, and neither the rest of the form nor the host's page.
        console.error(error);
      }
    });
  }

  hostDisconnected(): void {
    this.stop();
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}
