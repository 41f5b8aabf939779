/** Stands between the models of one request and the host's functions: it logs their failures, and shares replies. */
import { asText } from '../../definition/data.js';
import type { Compiled } from '../../model/compile.js';
import { sourceOf } from '../../model/features/option-source.js';
import { isThenable, supplied } from '../../model/features/request.js';
import type { OptionSource, Validator } from '../../model/form-model.js';
import type { HostOptions } from './session.js';

function logFailure(error: unknown, { name }: { name: string }): void {
  console.error(`The form's validator or source "${name}" failed:`, error);
}

/** The calls that one request makes to the host. */
class HostCalls {
  /** By question: gives its reply again, or throws its failure again. */
  readonly #outcomes = new Map<string, () => unknown>();
  /** What the host's functions have thrown, and the texts of the failures that the models have found. */
  readonly #told = new Set<unknown>();

  constructor(readonly onError: HostOptions['onError'] = logFailure) {}

  /** Tells of a reply that came too late or can't be read, once for all the rows that have waited for it. */
  readonly reportUnusable = (error: unknown, about: { name: string }): void => {
    if (this.#told.has(error)) return;
    const text = asText([about.name, error instanceof Error ? error.message : error]);
    if (this.#told.has(text)) return;
    this.#told.add(text);
    try {
      this.onError!(error, about);
    } catch {
      // This may run in a timer, where a throw would end the process.
      logFailure(error, about);
    }
  };

  /**
   * Calls one of the host's functions. What it says to a `question` is kept once it has come; until then, the model
   * that asked may abort it, and that is no failure.
   */
  call<Reply>(name: string, signal: AbortSignal, ask: () => Reply, question?: string): Reply {
    const known = question && this.#outcomes.get(question);
    if (known) return known() as Reply;
    const keep = (outcome: () => unknown): unknown => {
      if (question && !signal.aborted) this.#outcomes.set(question, outcome);
      return outcome();
    };
    const answered = (reply: unknown): unknown => keep(() => reply);
    const failed = (error: unknown): unknown => {
      this.#told.add(error);
      if (!signal.aborted) this.onError!(error, { name });
      return keep(() => {
        throw error;
      });
    };
    try {
      const reply = ask();
      return (isThenable(reply) ? Promise.resolve(reply).then(answered, failed) : answered(reply)) as Reply;
    } catch (error) {
      return failed(error) as Reply;
    }
  }
}

/** Wraps each of the functions that a form names and the host supplies. */
function wrapEach<Fn>(
  functions: Record<string, Fn> | undefined,
  names: (string | undefined)[],
  wrap: (fn: Fn, name: string) => Fn,
): Record<string, Fn> {
  const wrapped = [...new Set(names)].flatMap((name): [string, Fn][] => {
    const fn = name && supplied(functions, name);
    return fn ? [[name, wrap(fn, name)]] : [];
  });
  return Object.fromEntries(wrapped);
}

/** The host's functions, for the length of one call on a form. A source is asked each question once. */
export function watchedFunctions({ places }: Compiled, host: HostOptions): HostOptions {
  const { sources, validators, fetchJson } = host;
  if (!sources && !validators && !fetchJson) return {};
  const calls = new HostCalls(host.onError);
  const specs = [...places.keys()];

  const watchSource =
    (source: OptionSource, name: string): OptionSource =>
    (request) =>
      calls.call(name, request.signal, () => source(request), asText([name, { ...request, signal: undefined }]));
  const watchValidator =
    (validator: Validator, name: string): Validator =>
    (value, more) =>
      calls.call(name, more.signal, () => validator(value, more));

  const sourceNames = specs.map((spec) => sourceOf(spec).name);
  const validatorNames = specs.map((spec) => spec.validator);
  return {
    onError: calls.reportUnusable,
    sources: wrapEach(sources, sourceNames, watchSource),
    validators: wrapEach(validators, validatorNames, watchValidator),
    fetchJson: fetchJson && ((url, signal) => calls.call(url, signal, () => fetchJson(url, signal), url)),
  };
}
