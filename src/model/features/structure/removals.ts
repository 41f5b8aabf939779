/** The "Undo" that a list or a map offers after a removal, apart from the undo of the whole form. */
import { signal } from '@preact/signals-core';

/** How many removals can be undone, one after another. */
export const MOST_REMOVALS = 100;

/** What has been removed from a list or a map, and can be brought back, latest first. */
export class Removals<Removed> {
  readonly #stack = signal<readonly (Removed & { name: string })[]>([]);

  get last(): (Removed & { name: string }) | undefined {
    return this.#stack.value.at(-1);
  }

  /** `name` is what the person knew it as. */
  push(removed: Removed, name: string): void {
    this.#stack.value = [...this.#stack.peek().slice(1 - MOST_REMOVALS), { ...removed, name }];
  }

  pop(): Removed | undefined {
    const stack = this.#stack.peek();
    this.#stack.value = stack.slice(0, -1);
    return stack.at(-1);
  }

  /** Forgets the removals that pass the test. */
  drop(test: (removed: Removed) => boolean): void {
    const stack = this.#stack.peek();
    if (stack.some(test)) this.#stack.value = stack.filter((removed) => !test(removed));
  }

  clear(): void {
    if (this.#stack.peek().length) this.#stack.value = [];
  }
}
