/** Lazy imports that can be tried again after they have failed. */
import { causeOf } from './diagnostics.js';

/** How often each address has failed to load. */
const failures = new Map<string, number>();

/** A part of the program could not be fetched. Trying again may work. */
export class LoadError extends Error {}

/**
 * Older Chromium remembers a failed import for good, and names its address in the error.
 * So when an address fails that has failed before, it is fetched under a query string that is new.
 */
async function recover<T>(error: unknown): Promise<T> {
  const address = /imported module: (https?:[^?\s]+)$/.exec(causeOf(error))?.[1];
  if (!address) throw error;
  const attempt = failures.get(address);
  if (!attempt) {
    failures.set(address, 1);
    throw error;
  }
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ `${address}?retry=${attempt}`)) as T;
  } catch {
    failures.set(address, attempt + 1);
    throw error;
  }
}

/** Runs an `import()`, and rejects with a `LoadError` if it fails. */
export async function loadChunk<T>(load: () => Promise<T>): Promise<T> {
  try {
    return await load().catch(recover<T>);
  } catch (error) {
    throw new LoadError(causeOf(error));
  }
}
