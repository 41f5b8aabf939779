import { causeOf } from './diagnostics.js';

const failures = new Map<string, number>();

/** A part of the program could not be fetched. Trying again may work. */
export class LoadError extends Error {}

/** Runs an `import()`. Older Chromium remembers a failed one for good, so a later try there goes to a fresh address. */
export async function loadChunk<T>(load: () => Promise<T>): Promise<T> {
  try {
    return await load().catch((error: unknown) => {
      const address = /imported module: (https?:[^?\s]+)$/.exec(causeOf(error))?.[1] ?? '';
      const attempt = failures.get(address) ?? 0;
      if (!attempt) failures.set(address, +!!address);
      if (!attempt) throw error;
      return (import(/* @vite-ignore */ /* webpackIgnore: true */ `${address}?retry=${attempt}`) as Promise<T>).catch(
        () => {
          failures.set(address, attempt + 1);
          throw error;
        },
      );
    });
  } catch (error) {
    throw new LoadError(causeOf(error));
  }
}
