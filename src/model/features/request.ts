/** Calling a host's functions, which may be slow, fail, hang or answer out of order. */
import { signal } from '@preact/signals-core';

/** After this long, a request that hangs counts as failed. */
const TIMEOUT_MS = 15_000;

/** Whether a reply has yet to be waited for. */
export const isThenable = <T>(reply: T | PromiseLike<T>): reply is PromiseLike<T> =>
  typeof (reply as PromiseLike<T> | undefined)?.then === 'function';

/** A line of requests in which only the latest counts: starting one aborts the one before. */
export class LatestRequest {
  readonly #pending = signal<Promise<void> | undefined>(undefined);
  /** Cancels the request that is under way, and tells it from all earlier ones. */
  #cancel?: () => void;

  /** Settles when the request is answered, fails or is cancelled. Reactive. */
  get pending(): Promise<void> | undefined {
    return this.#pending.value;
  }

  /**
   * Calls `ask`, and then `answered` or `failed`, unless the request has been cancelled by then.
   * A reply that is no promise is taken at once. If `answered` throws, the request has failed.
   */
  start<T>(
    ask: (signal: AbortSignal) => T | PromiseLike<T>,
    answered: (reply: T) => void,
    failed: (cause: unknown) => void,
  ): void {
    this.cancel();
    const controller = new AbortController();
    let release!: () => void;
    const pending = new Promise<void>((resolve) => {
      release = resolve;
    });
    const abort = (outcome?: () => void): void => {
      finish(outcome);
      controller.abort();
    };
    const timer = setTimeout(() => abort(() => failed(new Error('No reply came in time.'))), TIMEOUT_MS);
    const cancel = (): void => abort();
    this.#cancel = cancel;

    const finish = (outcome?: () => void): void => {
      const isStale = this.#cancel !== cancel;
      if (isStale) return;
      this.#cancel = undefined;
      clearTimeout(timer);
      try {
        outcome?.();
      } catch (cause) {
        failed(cause);
      }
      // The outcome may have started the next request.
      if (!this.#cancel) this.#pending.value = undefined;
      release();
    };

    try {
      const reply = ask(controller.signal);
      if (!isThenable(reply)) return finish(() => answered(reply));
      this.#pending.value = pending;
      reply.then(
        (value) => finish(() => answered(value)),
        (cause) => finish(() => failed(cause)),
      );
    } catch (cause) {
      finish(() => failed(cause));
    }
  }

  cancel(): void {
    this.#cancel?.();
  }
}

/** What the host supplies under a name: its own member or its class's, never one that all objects have. */
export function supplied<T>(from: Record<string, T> | undefined, name: string): T | undefined {
  const found = from?.[name];
  const isInherent = name === 'constructor' || found === (Object.prototype as Record<string, unknown>)[name];
  return typeof found === 'function' && !isInherent ? (found.bind(from) as T) : undefined;
}
