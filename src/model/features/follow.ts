/** Effects that last as long as a field. */
import { effect, signal, untracked } from '@preact/signals-core';
import type { FieldState } from '../field-state.js';

/** What waits for the end of the change that is under way, in the order in which it came. */
const waiting = new Set<() => void>();

function startWaiting(): void {
  const starts = [...waiting];
  waiting.clear();
  for (const start of starts) start();
}

/** Runs `start` once the current batch of changes is over, or at once outside one. */
function afterBatch(start: () => void): void {
  waiting.add(start);
  if (waiting.size > 1) return;
  const isDue = signal(false);
  effect(() => {
    if (isDue.value) untracked(startWaiting);
  });
  isDue.value = true;
}

/**
 * Runs `watch`, and again whenever what it reads has changed. While a record is being loaded, the first run waits for
 * the end of that: each new row would else work out again all that depends on the rows before it.
 */
export function follow(field: FieldState, watch: () => void): void {
  const start = (): void => field.onDispose(effect(watch));
  if (field.form.editing) return start();
  field.onDispose(() => waiting.delete(start));
  afterBatch(start);
}
