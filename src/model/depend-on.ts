/** Subscribing to signals whose values are not needed. */
import type { ReadonlySignal } from '@preact/signals-core';

/** Makes the effect or computed value that is running run again when any of these signals changes. */
export function dependOn(...signals: ReadonlySignal<unknown>[]): void {
  // Reading `value` is what subscribes.
  signals.forEach((signal) => signal.value);
}
