/** Keeps work over all the fields of a long form from being done again for every key. */
import { computed, type ReadonlySignal } from '@preact/signals-core';

const SLICE_LENGTH = 100;

/**
 * Splits `items` into slices, and makes a computed signal of `work` on each. The function that it returns gives the
 * result of every slice. A change to one item then costs one slice, and not the whole list.
 */
export function inSlices<Item, Result>(items: () => readonly Item[], work: (slice: Item[]) => Result): () => Result[] {
  const slices = computed(() => {
    const all = items();
    return Array.from({ length: Math.ceil(all.length / SLICE_LENGTH) }, (_, index): ReadonlySignal<Result> =>
      computed(() => work(all.slice(index * SLICE_LENGTH, (index + 1) * SLICE_LENGTH))),
    );
  });
  return () => slices.value.map((slice) => slice.value);
}
