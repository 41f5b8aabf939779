import { signal } from '@preact/signals-core';

/** Milliseconds after which a request that hangs counts as failed. */
const PATIENCE = 15_000;

/** A line of requests in which only the latest counts: starting one aborts the one before. */
export class LatestRequest {
  readonly #pending = signal<Promise<void> | undefined>(undefined);
  #cancel?: () => void;

  /** Settles when the request is answered, fails or is cancelled. Reactive. */
  get pending(): Promise<void> | undefined {
    return this.#pending.value;
  }

  /** A reply that is no promise is taken at once. */
  start<T>(ask: (signal: AbortSignal) => T | PromiseLike<T>, answered: (reply: T) => void, failed: () => void): void {
    this.cancel();
    const controller = new AbortController();
    let release!: () => void;
    const pending = new Promise<void>((resolve) => (release = resolve));
    const timer = setTimeout(() => (finish(failed), controller.abort()), PATIENCE);
    const cancel = (this.#cancel = () => (finish(), controller.abort()));
    const finish = (outcome?: () => void): void => {
      if (this.#cancel !== cancel) return;
      this.#cancel = undefined;
      clearTimeout(timer);
      try {
        outcome?.();
      } catch {
        failed();
      }
      // The outcome may have started the next request.
      if (!this.#cancel) this.#pending.value = undefined;
      release();
    };
    try {
      const reply = ask(controller.signal);
      if (typeof (reply as PromiseLike<T> | undefined)?.then !== 'function') return finish(() => answered(reply as T));
      this.#pending.value = pending;
      (reply as PromiseLike<T>).then(
        (value) => finish(() => answered(value)),
        () => finish(failed),
      );
    } catch {
      finish(failed);
    }
  }

  cancel(): void {
    this.#cancel?.();
  }
}

/** What the host supplies under a name: its own member or its class's, never one that all objects have. */
export function supplied<T>(from: Record<string, T> | undefined, name: string): T | undefined {
  const found = from?.[name];
  return typeof found === 'function' &&
    found !== (Object.prototype as Record<string, unknown>)[name] &&
    name !== 'constructor'
    ? (found.bind(from) as T)
    : undefined;
}
