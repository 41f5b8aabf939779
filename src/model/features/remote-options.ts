/** The feature for `source` and `optionsFrom`: options that change with the answers, or that have to be asked for. */
import { batch, computed, effect, signal, untracked } from '@preact/signals-core';
import { quoted, toOption, type CheckedField } from '../../definition/check.js';
import { asText, copy, equal, isList } from '../../definition/data.js';
import type { Diagnostic } from '../../definition/diagnostics.js';
import type { Option } from '../../definition/types.js';
import { dependOn } from '../depend-on.js';
import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import type { FormModel, Task } from '../form-model.js';
import type { OptionSource } from '../host-functions.js';
import type { Issue } from '../issue.js';
import { findOption } from '../rules/choices.js';
import { HeldAnswers } from './held-answers.js';
import { askOnce, providerOf, readReply, sourceOf, toOptions, type Ask, type OptionsPage } from './option-source.js';
import { LatestRequest } from './request.js';

/** All the pages of one search so far. `page` is the last of them. */
interface Results extends OptionsPage {
  query: string;
  page: number;
}

/** All that decides what a source is asked. When any of it changes, the asking starts again. */
interface Situation {
  /** Whether the field is on the page, visible, and gets no list from `optionsFrom`. */
  isLive: boolean;
  hasProvider: boolean;
  params: Record<string, unknown>;
}

/** The options of a field that takes them from an expression or from a source. */
export class RemoteOptions implements Task {
  /** The reply to the latest search. */
  readonly results = signal<Results | undefined>(undefined);
  /** The reply to the empty query. */
  readonly #listed = signal<Results | undefined>(undefined);
  /** Set after a failure: makes that request again. */
  readonly #retry = signal<(() => void) | undefined>(undefined);
  readonly #searching = new LatestRequest();
  readonly #answers: HeldAnswers;
  #query = '';
  #params: Record<string, unknown> = {};
  #situation?: Situation;

  readonly #items = computed(() => {
    const { optionsFrom } = this.field.spec;
    const items = optionsFrom && this.field.evaluate(optionsFrom);
    return isList(items) ? items : undefined;
  });

  /** The options that `optionsFrom` gives. They are made anew only when its list is another one. */
  readonly #given = computed(() => this.#items.value && toOptions(this.#items.value, this.field.spec));

  /** The field's own options, followed by those of the expression, the source or its fallback. */
  readonly options = computed(() => [
    ...(this.field.spec.options ?? []),
    ...(this.#given.value ?? this.#listed.value?.options ?? this.fallback ?? []),
  ]);

  constructor(readonly field: FieldState) {
    const { form } = field;
    field.remote = this;
    this.#answers = new HeldAnswers(field, this.#ask);
    const stops = [this.#followSituation(), this.#followAnswer(), this.#followGiven()];
    form.tasks.add(this);
    field.onDispose(() => {
      for (const stop of stops) stop();
      this.#cancel();
      form.tasks.delete(this);
    });
  }

  #followSituation(): () => void {
    const { field } = this;
    const { form, spec } = field;
    return effect(() => {
      const isLive = form.connected.value && field.visible && !this.#given.value;
      const expressions = Object.entries(sourceOf(spec).params ?? {});
      const params = Object.fromEntries(expressions.map(([name, from]) => [name, field.evaluate(asText(from))]));
      const before = this.#situation;
      const now = { isLive, hasProvider: !!this.#provider, params };
      const isEdit = !!before && form.editing && !equal(params, before.params);
      if (!equal(now, before)) untracked(() => this.#restart(now, isEdit));
      this.#situation = now;
    });
  }

  /** Looks each new answer up. One that the host has loaded is never cleared. */
  #followAnswer(): () => void {
    const { cell, form } = this.field;
    const answer = computed(() => cell!.read());
    return effect(() => {
      dependOn(answer);
      if (!form.editing) this.#answers.doubted = [];
      if (this.#situation?.isLive) untracked(() => this.#confirm());
    });
  }

  /** When an edit changes what `optionsFrom` gives, the options that it gave before are in doubt. */
  #followGiven(): () => void {
    let given: Option[] | undefined;
    return effect(() => {
      const before = given ?? [];
      given = this.#given.value;
      if (given && this.field.form.editing) this.#answers.doubted = before;
    });
  }

  get #provider(): OptionSource | undefined {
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

  /** What validation waits for. An empty field has no answer that a reply could refuse. */
  get pending(): Promise<void> | undefined {
    return this.field.chosen.length ? (this.#answers.request.pending ?? this.#searching.pending) : undefined;
  }

  /** The last failure, with its retry. It blocks nothing. */
  get trouble(): Issue | undefined {
    const retry = this.#retry.value;
    return retry && { severity: 'warning', code: 'optionsFailed', retry };
  }

  /** The option of a value that is not among `options`, but that a reply has held. */
  known(value: unknown): Option | undefined {
    const { spec, lenient } = this.field;
    return this.#answers.optionFor(value) ?? findOption(this.results.value?.options ?? [], value, spec, lenient);
  }

  /** An answer that is among no options is wrong only once the source has said so. */
  mayHold(value: unknown): boolean {
    return !this.#given.value && !this.#answers.isRefused(value);
  }

  /** Asks the source, and puts its reply into `results`. A later page is added to the earlier ones. */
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

  /** The reply to the empty query, once there is one. */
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

  /** Asks for the next page of the latest search, if it has one. */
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

  #restart({ isLive, params }: Situation, isEdit: boolean): void {
    this.#cancel();
    this.#retry.value = undefined;
    if (!equal(params, this.#params)) {
      this.#answers.forget(isEdit);
      this.#params = params;
      this.#listed.value = undefined;
      this.results.value = undefined;
    }
    this.#query = '';
    if (!isLive) return;
    const ask = (): void => {
      const needsList = !this.field.type.isSearchBox && !this.#listed.peek();
      if (needsList) this.search('');
      else this.#confirm();
    };
    // A reply that comes at once must not edit the form from inside the edit that asked for it.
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
      () => {
        this.#retry.value = retry;
      },
    );
  };

  #confirm(isAfterSearch = false): void {
    if (this.isAsked) this.#answers.confirm(this.#listed.peek(), isAfterSearch, () => this.#confirm());
  }
}

function missingSources(form: FormModel): Diagnostic[] {
  const lacksList = (spec: CheckedField): boolean =>
    [...form.tasks].some(({ field }) => field.spec === spec && field.remote?.isGiven === false);
  return [...form.compiled.places].flatMap(([spec, at]): Diagnostic[] => {
    const source = sourceOf(spec);
    if (!spec.source || providerOf(form, source)) return [];
    if (spec.optionsFrom && !lacksList(spec)) return [];
    const cause = source.name
      ? `the host has not supplied the source "${asText(source.name)}"`
      : `the address "${asText(source.url)}" is not fetched`;
    const outcome = source.fallback ? 'takes any text' : 'has no options from there';
    return [{ severity: 'warning', at: `${at}/source`, text: `${quoted(spec)}: ${cause}, so it ${outcome}.` }];
  });
}

/** Gives such fields their `remote`, and warns of the sources that the host has yet to supply. */
export const feature: Feature = {
  start(form) {
    form.waiting.push(() => missingSources(form));
  },
  attach(field) {
    if (field.cell && (field.spec.source || field.spec.optionsFrom)) new RemoteOptions(field);
  },
};
