import { computed, type ReadonlySignal } from '@preact/signals-core';

const SLICE = 100;

/** Works on a long list a slice at a time, and remembers each result, so that a change costs one slice and not the whole list. */
export function inSlices<Item, Result>(items: () => readonly Item[], work: (slice: Item[]) => Result): () => Result[] {
  const slices = computed(() => {
    const all = items();
    return Array.from({ length: Math.ceil(all.length / SLICE) }, (_, index): ReadonlySignal<Result> =>
      computed(() => work(all.slice(index * SLICE, (index + 1) * SLICE))),
    );
  });
  return () => slices.value.map((slice) => slice.value);
}
