/** The feature for `source` and `optionsFrom`: options that change with the answers, or that have to be asked for. */
import { batch, computed, signal, untracked } from '@preact/signals-core';
import { quoted } from '../../definition/check.js';
import { asText, isList } from '../../definition/data.js';
import type { Diagnostic } from '../../definition/diagnostics.js';
import type { Field, Option } from '../../definition/types.js';
import { dependOn } from '../depend-on.js';
import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import type { FormModel, Task } from '../form-model.js';
import type { OptionSource } from '../host-functions.js';
import type { Issue } from '../issue.js';
import { findOption } from '../rules/choices.js';
import { reportFailure } from './failures.js';
import { follow } from './follow.js';
import { giverOf, leaveReplies, takeReplies } from './hand-over.js';
import { HeldAnswers } from './held-answers.js';
import { fallbackOf, givenOptions, joined } from './option-lists.js';
import { askOnce, providerOf, sourceOf, type Ask, type Results } from './option-source.js';
import { LatestRequest } from './request.js';
import { areSameParams, type SourceParams } from './source-params.js';
import { addTask } from '../tasks.js';

/** All that decides which options a field has, and what its source is asked. */
interface Situation {
  /** Whether the field is on the page, visible, and gets no list from `optionsFrom`. */
  isLive: boolean;
  hasProvider: boolean;
  params: SourceParams;
  /** What `optionsFrom` gives. */
  given: readonly Option[] | undefined;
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
  /** What the source's replies so far were asked with. */
  #params: SourceParams = {};
  /** The host's function that gave them. */
  #giver: unknown;
  /** The situation that was last acted on. */
  #handled?: Situation;

  readonly #items = computed(() => {
    const { optionsFrom } = this.field.spec;
    const items = optionsFrom && this.field.evaluate(optionsFrom);
    return isList(items) ? items : undefined;
  });

  /** The options that `optionsFrom` gives. They are made anew only when its list is another one. */
  readonly #given = computed(() => this.#items.value && givenOptions(this.#items.value, this.field));

  /** The field's own options, followed by those of the expression, the source or its fallback. */
  readonly options = computed(() =>
    joined(this.field.spec.options, this.#given.value ?? this.#listed.value?.options ?? this.fallback),
  );

  readonly #situation = computed((): Situation => {
    const { field } = this;
    const given = this.#given.value;
    const expressions = Object.entries(sourceOf(field.spec).params ?? {});
    const params = Object.fromEntries(expressions.map(([name, from]) => [name, field.evaluate(asText(from))]));
    const isLive = field.form.connected.value && field.visible && !given;
    return { isLive, hasProvider: !!this.#provider, params, given };
  });

  constructor(readonly field: FieldState) {
    const { form } = field;
    field.remote = this;
    this.#answers = new HeldAnswers(field, this.#ask);
    if (field.spec.source) this.#shareWithOtherMetadata();
    follow(field, () => {
      const situation = this.#situation.value;
      untracked(() => this.#handle(situation, form.editing));
    });
    this.#followAnswer();
    addTask(this);
    field.onDispose(() => {
      this.#cancel();
      this.#answers.dropDoubts();
      form.tasks.delete(this);
    });
  }

  #shareWithOtherMetadata(): void {
    const { field } = this;
    const earlier = takeReplies(field);
    if (earlier) {
      this.#params = earlier.params;
      this.#giver = earlier.giver;
      this.#listed.value = earlier.listed;
      this.results.value = earlier.listed;
      this.#answers.knowledge = earlier.knowledge;
    }
    field.onDispose(() => {
      const { knowledge } = this.#answers;
      leaveReplies(field, { params: this.#params, giver: this.#giver, listed: this.#listed.peek(), knowledge });
    });
  }

  /** Looks each new answer up. One that the host has loaded is never cleared. */
  #followAnswer(): void {
    const { field } = this;
    const { cell, form } = field;
    const answer = computed(() => cell!.read());
    follow(field, () => {
      dependOn(answer);
      if (this.#handled?.isLive) untracked(() => this.#confirm());
    });
    field.onDispose(
      cell!.onStore(() => {
        if (!form.editing) this.#answers.dropDoubts();
      }),
    );
  }

  get #provider(): OptionSource | undefined {
    return providerOf(this.field.form, sourceOf(this.field.spec));
  }

  /** What is offered while the host supplies no such source. */
  get fallback(): readonly Option[] | undefined {
    return this.#provider ? undefined : fallbackOf(this.field.spec);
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
        this.results.value = { query, page, more, options: joined(earlier, options) };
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
    // Effects wait for the end of a chain of edits, and by then could not tell it from a load.
    this.#handle(this.#situation.peek(), true);
    if (this.#given.peek() || !this.field.spec.source) this.#answers.settleDoubts(false);
  }

  /** Says that the edit under way has entered the answer too. If that edit rules it out, it is an error, and stays. */
  keepAnswer(): void {
    this.#handle(this.#situation.peek(), true);
    this.#answers.dropDoubts();
  }

  /** Takes the options that searches have `found` for pasted text. An answer that has none is an error. */
  vouchFor(found: readonly Option[]): void {
    this.#answers.remember(found);
    if (!this.field.takesFreeText && !this.trouble) this.#answers.refuseUnknown(this.field.chosen);
  }

  #cancel(): void {
    this.#searching.cancel();
    this.#answers.request.cancel();
  }

  /** Acts on what has changed since the last call. `isEdit` says that a person's edit changed it. */
  #handle(now: Situation, isEdit: boolean): void {
    const before = this.#handled;
    if (now === before) return;
    this.#handled = now;
    const hasOtherParams = !areSameParams(this.#params, now.params);
    // While an expression gives the options, the source's parameters rule nothing out.
    const hasOtherOptions = (before && before.given !== now.given) || (hasOtherParams && !now.given);
    if (hasOtherOptions) this.#answers.forget(isEdit && !!before, before?.given);
    this.#params = now.params;
    if (hasOtherParams) {
      this.#listed.value = undefined;
      this.results.value = undefined;
    }
    if (hasOtherParams || before?.isLive !== now.isLive || before.hasProvider !== now.hasProvider) {
      this.#restart(now.isLive, isEdit && !!before && hasOtherParams);
    }
  }

  /** With `isAfterEdit`, the source is asked once the edit and all that follows from it at once are made. */
  #restart(isLive: boolean, isAfterEdit: boolean): void {
    this.#cancel();
    this.#retry.value = undefined;
    this.#query = '';
    if (!isLive || !this.field.spec.source) return;
    const ask = (): void => {
      const needsList = !this.field.type.isSearchBox && !this.#listed.peek();
      if (needsList) this.search('');
      else this.#confirm();
    };
    if (isAfterEdit) this.#searching.start(() => Promise.resolve(), ask, ask);
    else ask();
  }

  readonly #ask: Ask = (line, request, retry, take) => {
    const { form, spec } = this.field;
    const provider = this.#provider;
    if (!provider || !form.connected.peek()) return;
    this.#retry.value = undefined;
    this.#giver = giverOf(this.field);
    line.start(
      (signal) => askOnce(form, spec, provider, { ...request, params: this.#params, signal }),
      (page) => batch(() => take(page)),
      (cause) => {
        const { name, url } = sourceOf(spec);
        reportFailure(form, asText(name ?? url), `The source of ${quoted(spec)} failed:`, cause);
        this.#retry.value = retry;
      },
    );
  };

  #confirm(isAfterSearch = false): void {
    if (this.isAsked) this.#answers.confirm(this.#listed.peek(), isAfterSearch, () => this.#confirm());
  }
}

function missingSources(form: FormModel): Diagnostic[] {
  const lackingList = new Set<Field>();
  for (const { field } of form.tasks) if (field.remote?.isGiven === false) lackingList.add(field.spec);
  return [...form.compiled.places].flatMap(([spec, at]): Diagnostic[] => {
    const source = sourceOf(spec);
    if (!spec.source || providerOf(form, source)) return [];
    if (spec.optionsFrom && !lackingList.has(spec)) return [];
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
