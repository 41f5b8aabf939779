/** Lets Back restore the answers of a form that stands in no host's `<form>`. It is loaded at the first edit. */
import { effect } from '@preact/signals-core';
import { onAbort, whileConnected } from '../lifetime.js';
import type { SubmitFlow } from '../submit-flow.js';
import { HistoryState } from './history-state.js';
import { isUnsent } from './unsent.js';

const started = new WeakSet<SubmitFlow>();

function follow(flow: SubmitFlow, until: AbortSignal): void {
  const { model, owner, services } = flow;
  const history = new HistoryState(flow);

  function save(): void {
    if (owner.peek()) return;
    // A draft brings the answers back by itself, and says so.
    const isKept = !services.form.draftKey && isUnsent(model);
    services.internals.setFormValue(null, isKept ? history.state : null);
  }

  // Only as the page is left or hidden, since writing a long form out would cost more than the key that changed it.
  for (const type of ['beforeunload', 'pagehide', 'visibilitychange']) addEventListener(type, save, { signal: until });
  const stop = effect(() => {
    if (!owner.value) history.restore();
  });
  onAbort(until, stop);
}

/** From now on, keeps the form's unsent answers with the page's history entry, and restores those that were kept. */
export function keepForBack(flow: SubmitFlow): void {
  if (started.has(flow)) return;
  started.add(flow);
  whileConnected(flow.services.form, (until) => follow(flow, until));
}
