/** Lets Back restore the answers of a form that stands in no host's `<form>`. It is loaded at the first edit. */
import { effect, untracked } from '@preact/signals-core';
import { dependOn } from '../../model/depend-on.js';
import { onAbort, whileConnected } from '../lifetime.js';
import type { SubmitFlow } from '../submit-flow.js';
import { HistoryState } from './history-state.js';
import { isUnsent } from './unsent.js';

/** The answers are written out when typing pauses, or the page is left, and not for each key. */
const PAUSE_MS = 500;

const started = new WeakSet<SubmitFlow>();

function follow(flow: SubmitFlow, until: AbortSignal): void {
  const { model, owner, services } = flow;
  const history = new HistoryState(flow);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastAnswers: unknown;

  function save(): void {
    clearTimeout(timer);
    if (owner.peek()) return;
    // A draft brings the answers back by itself, and says so.
    const isKept = !services.form.draftKey && isUnsent(model);
    services.internals.setFormValue(null, isKept ? history.state : null);
  }

  const stops = [
    effect(() => {
      if (!owner.value) history.restore();
    }),
    effect(() => {
      dependOn(model.revision, model.notes.all);
      const answers = model.snapshot.peek();
      clearTimeout(timer);
      // A send changes no answer, and the page may be left at once.
      if (answers === lastAnswers) queueMicrotask(() => untracked(save));
      else timer = setTimeout(save, PAUSE_MS);
      lastAnswers = answers;
    }),
  ];
  for (const type of ['beforeunload', 'pagehide']) addEventListener(type, save, { signal: until });
  onAbort(until, () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  });
}

/** From now on, keeps the form's unsent answers with the page's history entry, and restores those that were kept. */
export function keepForBack(flow: SubmitFlow): void {
  if (started.has(flow)) return;
  started.add(flow);
  whileConnected(flow.services.form, (until) => follow(flow, until));
}
