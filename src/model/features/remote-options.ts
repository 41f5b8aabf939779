import { batch, computed, effect, signal, untracked } from '@preact/signals-core';
import { quoted, toOption } from '../../definition/check.js';
import { asText, copy, equal, isList } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import type { Task } from '../form-model.js';
import type { Issue } from '../issue.js';
import { findOption } from '../rules/choices.js';
import { HeldAnswers } from './held-answers.js';
import {
  askOnce,
  isSearchBox,
  providerOf,
  readReply,
  sourceOf,
  toOptions,
  type Ask,
  type OptionsPage,
} from './option-source.js';
import { LatestRequest } from './request.js';

interface Results extends OptionsPage {
  query: string;
  page: number;
}

/** The options of a field that takes them from an expression or from a source. */
export class RemoteOptions implements Task {
  /** The reply to the latest search. */
  readonly results = signal<Results | undefined>(undefined);
  /** The reply to the empty query. */
  readonly #listed = signal<Results | undefined>(undefined);
  readonly #retry = signal<(() => void) | undefined>(undefined);
  readonly #searching = new LatestRequest();
  readonly #answers: HeldAnswers;
  #query = '';
  #params: Record<string, unknown> = {};

  readonly #items = computed(() => {
    const { optionsFrom } = this.field.spec;
    const items = optionsFrom && this.field.evaluate(optionsFrom);
    return isList(items) ? items : undefined;
  });

  readonly #given = computed(() => this.#items.value && toOptions(this.#items.value, this.field.spec));

  readonly options = computed(() => [
    ...(this.field.spec.options ?? []),
    ...(this.#given.value ?? this.#listed.value?.options ?? this.fallback ?? []),
  ]);

  constructor(readonly field: FieldState) {
    const { form } = field;
    field.remote = this;
    this.#answers = new HeldAnswers(field, this.#ask);
    let asked: { isLive: boolean; hasProvider: boolean; params: Record<string, unknown> } | undefined;
    let given: Option[] | undefined;
    const answer = computed(() => field.cell!.read());
    const stops = [
      effect(() => {
        const isLive = form.connected.value && field.visible && !this.#given.value;
        const params = Object.fromEntries(
          Object.entries(sourceOf(field.spec).params ?? {}).map(([name, from]) => [name, field.evaluate(asText(from))]),
        );
        const now = { isLive, hasProvider: !!this.#provider, params };
        const isEdit = !!asked && form.editing && !equal(params, asked.params);
        if (!equal(now, asked)) untracked(() => this.#restart(isLive, params, isEdit));
        asked = now;
      }),
      effect(() => {
        void answer.value;
        if (!form.editing) this.#answers.doubted = [];
        untracked(() => asked?.isLive && this.#confirm());
      }),
      effect(() => {
        const offered = given ?? [];
        given = this.#given.value;
        if (given && form.editing) this.#answers.doubted = offered;
      }),
    ];
    form.tasks.add(this);
    (field.cleanups ??= []).push(...stops, () => (this.#cancel(), form.tasks.delete(this)));
  }

  get #provider(): ReturnType<typeof providerOf> {
    return providerOf(this.field.form, sourceOf(this.field.spec));
  }

  /** What is offered while the host supplies no such source. */
  get fallback(): Option[] | undefined {
    const { fallback } = sourceOf(this.field.spec);
    return isList(fallback) && !this.#provider ? fallback.map(toOption) : undefined;
  }

  /** Whether `optionsFrom` gives a list now. */
  get isGiven(): boolean {
    return !!this.#given.value;
  }

  /** Whether searching means asking a source. */
  get isAsked(): boolean {
    return !this.#given.value && !!this.#provider;
  }

  get loading(): boolean {
    return !!this.#searching.pending;
  }

  /** The search that is under way. */
  get listing(): Promise<void> | undefined {
    return this.#searching.pending;
  }

  get pending(): Promise<void> | undefined {
    return this.field.chosen.length ? (this.#answers.request.pending ?? this.#searching.pending) : undefined;
  }

  /** The last failure, with its retry. It blocks nothing. */
  get trouble(): Issue | undefined {
    const retry = this.#retry.value;
    return retry && { severity: 'warning', code: 'optionsFailed', retry };
  }

  known(value: unknown): Option | undefined {
    const { spec, lenient } = this.field;
    return this.#answers.optionFor(value) ?? findOption(this.results.value?.options ?? [], value, spec, lenient);
  }

  /** An answer that is among no options is wrong only once the source has said so. */
  mayHold(value: unknown): boolean {
    return !this.#given.value && !this.#answers.isRefused(value);
  }

  search(query: string, page = 1): void {
    this.#query = query;
    const earlier = page > 1 ? this.results.peek()!.options : [];
    this.#ask(
      this.#searching,
      { query, page },
      () => this.search(query, page),
      ({ options, more }) => {
        this.#answers.remember();
        this.results.value = { query, page, more, options: [...earlier, ...options] };
        if (!query) this.#listed.value = this.results.peek();
        this.#confirm(true);
      },
    );
  }

  get listed(): Results | undefined {
    return this.#listed.value;
  }

  /** Goes back to the whole list, and asks for it only if it has not been asked for. */
  list(): void {
    if (this.loading && !this.#query) return;
    if (!this.#listed.peek()) return this.search('');
    this.#searching.cancel();
    this.#answers.remember();
    this.results.value = this.#listed.peek();
  }

  loadMore(): void {
    const { more, query, page } = this.results.peek() ?? {};
    if (more && !this.loading) this.search(query!, page! + 1);
  }

  edited(): void {
    if (this.#given.peek()) this.#answers.clearDoubted();
  }

  #cancel(): void {
    this.#searching.cancel();
    this.#answers.request.cancel();
  }

  #restart(isLive: boolean, params: Record<string, unknown>, isEdit: boolean): void {
    this.#cancel();
    this.#retry.value = undefined;
    if (!equal(params, this.#params)) {
      this.#answers.forget(isEdit);
      this.#params = params;
      this.results.value = this.#listed.value = undefined;
    }
    this.#query = '';
    if (!isLive) return;
    // A reply that comes at once must not edit the form from inside the edit that asked for it.
    const ask = (): void => (isSearchBox(this.field.spec) || this.#listed.peek() ? this.#confirm() : this.search(''));
    if (isEdit) this.#searching.start(() => Promise.resolve(), ask, ask);
    else ask();
  }

  readonly #ask: Ask = (line, request, retry, take) => {
    const { form, spec } = this.field;
    const provider = this.#provider;
    if (!provider || !form.connected.peek()) return;
    this.#retry.value = undefined;
    line.start(
      (signal) => askOnce(form, sourceOf(spec), provider, { ...request, params: copy(this.#params), signal }),
      (reply) => batch(() => take(readReply(reply, spec, request.page))),
      () => (this.#retry.value = retry),
    );
  };

  #confirm(isAfterSearch = false): void {
    if (this.isAsked) this.#answers.confirm(this.#listed.peek(), isAfterSearch, () => this.#confirm());
  }
}

export const feature: Feature = {
  start(form) {
    const lacksList = (spec: FieldState['spec']): boolean =>
      [...form.tasks].some((task) => task.field.spec === spec && task.field.remote?.isGiven === false);
    form.waiting.push(() =>
      [...form.compiled.places].flatMap(([field, at]) => {
        const source = sourceOf(field);
        if (!field.source || providerOf(form, source) || (field.optionsFrom && !lacksList(field))) return [];
        const cause = source.name
          ? `the host has not supplied the source "${asText(source.name)}"`
          : `the address "${asText(source.url)}" is not fetched`;
        return {
          severity: 'warning',
          at: `${at}/source`,
          text: `${quoted(field)}: ${cause}, so it ${source.fallback ? 'takes any text' : 'has no options from there'}.`,
        } as const;
      }),
    );
  },
  attach(field) {
    if (field.cell && (field.spec.source || field.spec.optionsFrom)) new RemoteOptions(field);
  },
};
