/** The life of a form's model on the server: it is opened for one request, settles, and is let go. */
import { batch } from '@preact/signals-core';
import type { Compiled } from '../../model/compile.js';
import { hearFailures } from '../../model/features/failures.js';
import { findingsAt, type Finding } from '../../model/findings.js';
import { FormModel, type OptionSource, type Validator } from '../../model/form-model.js';
import { setZone } from './time-zone.js';

/** What a form needs from the application around it. */
export interface HostOptions {
  context?: unknown;
  /** Providers of options, by the name that a field's `source` gives. */
  sources?: Record<string, OptionSource>;
  /** Rules, by the name that a field's `validator` gives. */
  validators?: Record<string, Validator>;
  /** Fetches a source's `url`. Without it, the server fetches nothing. */
  fetchJson?(url: string, signal: AbortSignal): Promise<unknown>;
  /** The IANA name of the zone in which `today`, `now` and instants are read. The process's own, unless told. */
  timeZone?: string;
  /** Told what a validator or a source threw, or why its reply was of no use, and its name or address. It is `console.error` unless told. */
  onError?(error: unknown, about: { name: string }): void;
}

/** A model of these answers that asks nothing of the host until it is connected. `record` is what `$record` means. */
export function openModel(compiled: Compiled, host: HostOptions, value: unknown, record: unknown): FormModel {
  const model = new FormModel();
  if (host.timeZone !== undefined) setZone(model, host.timeZone);
  if (host.onError) hearFailures(model, host.onError);
  batch(() => {
    model.connected.value = false;
    model.context.value = host.context;
    model.sources.value = host.sources;
    model.validators.value = host.validators;
    model.fetchJson = host.fetchJson;
    model.load(record);
    model.root.load(value);
  });
  model.use(compiled);
  return model;
}

/** Does some work with a model, and then ends the model's requests, timers and effects, also if the work throws. */
export async function working<T>(model: FormModel, work: (model: FormModel) => Promise<T> | T): Promise<T> {
  try {
    return await work(model);
  } finally {
    // Only a task holds any of those, so a model without tasks can be left to the garbage collector.
    if (model.tasks.size) model.use();
  }
}

/** Connects the model, and waits for its sources and validators. */
export async function settle(model: FormModel): Promise<void> {
  model.connected.value = true;
  await model.finishTasks?.();
}

/** What a browser would show after `validate`. */
export function findingsOf(model: FormModel): Finding[] {
  // Nothing watches this model, so it saves memory to let only the fields with issues remember them.
  const withIssues = model.inputs.filter((field) => field.findIssues().length);
  return findingsAt(withIssues).concat(model.notes.findings, model.strayFindings);
}
