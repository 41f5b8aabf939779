import { batch } from '@preact/signals-core';
import type { Compiled } from '../../model/compile.js';
import { findingsAt, type Finding } from '../../model/findings.js';
import { FormModel, type OptionSource, type Validator } from '../../model/form-model.js';

/** What a form needs from the application around it. */
export interface Host {
  context?: unknown;
  /** Providers of options, by the name that a field's `source` gives. */
  sources?: Record<string, OptionSource>;
  /** Rules, by the name that a field's `validator` gives. */
  validators?: Record<string, Validator>;
  /** Fetches a source's `url`. Without it, the server fetches nothing. */
  fetchJson?(url: string, signal: AbortSignal): Promise<unknown>;
}

/** A model of these answers that asks nothing of the host until it is connected. `record` is what `$record` means. */
export function openModel(compiled: Compiled, services: Host, value: unknown, record: unknown): FormModel {
  const model = new FormModel();
  batch(() => {
    model.connected.value = false;
    model.context.value = services.context;
    model.sources.value = services.sources;
    model.validators.value = services.validators;
    model.fetchJson = services.fetchJson;
    model.load(record);
    model.root.load(value);
  });
  model.use(compiled);
  return model;
}

/** Ends the model's requests, timers and effects, however the work ends. */
export async function working<T>(model: FormModel, work: (model: FormModel) => Promise<T> | T): Promise<T> {
  try {
    return await work(model);
  } finally {
    // Only a task holds any of those. The rest is left to the collector.
    if (model.tasks.size) model.use();
  }
}

/** Connects the model, and waits for its slow rules. */
export function settle(model: FormModel): Promise<void> {
  model.connected.value = true;
  return model.finishTasks();
}

/** What a browser would show after `validate`. Nothing watches this model, so only the fields with issues remember them. */
export const findingsOf = (model: FormModel): Finding[] =>
  findingsAt(model.inputs.filter((field) => field.findIssues().length)).concat(
    model.notes.findings,
    model.strayFindings,
  );
