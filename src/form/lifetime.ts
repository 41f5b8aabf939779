/** Listeners and effects that last while an element is in a page. */
import type { ReactiveControllerHost } from 'lit';

/** Calls `start` each time that the element enters a page, with a signal that is aborted when it leaves. */
export function whileConnected(element: ReactiveControllerHost, start: (until: AbortSignal) => void): void {
  let connection: AbortController | undefined;
  element.addController({
    hostConnected() {
      connection = new AbortController();
      start(connection.signal);
    },
    hostDisconnected: () => connection?.abort(),
  });
}

/** Calls `stop` when the signal is aborted. */
export const onAbort = (signal: AbortSignal, stop: () => void): void => signal.addEventListener('abort', stop);
