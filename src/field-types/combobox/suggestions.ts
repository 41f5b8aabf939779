/** What a combobox offers for the text in it: from the field's own options, or by asking its source. */
import { batch, computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { equal } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import type { Locale } from '../../i18n/locale.js';
import type { FieldState } from '../../model/field-state.js';
import { grouped, labelIn } from '../../view/offered.js';
import { matching } from './matching.js';

const PAGE_SIZE = 50;
const DEBOUNCE_MS = 200;

/** The suggestions of one field, a page at a time. Its getters read signals, so a render follows them. */
export class Suggestions {
  readonly query = signal('');
  /** How many are shown at most. */
  readonly #most = signal(PAGE_SIZE);
  /** Set during the pause in typing after which the source is asked. */
  readonly #isWaiting = signal(false);
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly field: FieldState,
    readonly locale: ReadonlySignal<Locale>,
  ) {}

  /** With the labels that people see, which are also those that they search for. */
  #worded(options: readonly Option[]): Option[] {
    const locale = this.locale.value;
    return options.map((option) => {
      const label = labelIn(locale, option);
      return label === option.label ? option : { ...option, label };
    });
  }

  /** Whether the query has fewer characters than the field's `search.minChars`. */
  get isTooShort(): boolean {
    return this.query.value.trim().length < (this.field.spec.search?.minChars ?? 0);
  }

  /** Whether a reply of the source is still to come. */
  get loading(): boolean {
    return this.#isWaiting.value || !!this.field.remote?.loading;
  }

  /** One more than is shown, which tells whether there are more. */
  readonly #found = computed((): Option[] => {
    const { remote, spec, options } = this.field;
    const query = this.query.value;
    const limit = Math.min(this.#most.value + 1, spec.search?.limit || Infinity);
    const matches = (some: readonly Option[]): Option[] => matching(this.#worded(some), query, limit, spec.search);
    if (this.isTooShort) return [];
    const results = remote?.isAsked ? remote.results.value : undefined;
    if (!results || !query || !results.query) return matches(options);
    // A source may match on more than labels, so its reply stands, unless it is old or has ignored the query.
    const isFiltered = results.query === query && !equal(results.options, remote!.listed?.options);
    const fromSource = isFiltered ? this.#worded(results.options) : matches(results.options);
    return [...matches(spec.options ?? []), ...fromSource].slice(0, limit);
  });

  /** In the order in which they are drawn. */
  readonly shown = computed(() =>
    grouped(this.#found.value.slice(0, this.#most.value)).flatMap(([, options]) => options),
  );

  /** Whether there is another page, here or at the source. */
  get hasMore(): boolean {
    const { remote, spec } = this.field;
    const results = remote?.results.value;
    const count = this.#found.value.length;
    if (count > this.#most.value) return true;
    return !!results?.more && results.query === this.query.value && count < (spec.search?.limit || Infinity);
  }

  /** Adds the next page, if there is one. */
  showMore(): void {
    if (!this.hasMore) return;
    if (this.#found.value.length <= this.#most.value) this.field.remote!.loadMore();
    this.#most.value += PAGE_SIZE;
  }

  /** Starts again with another query. A source is asked once the typing pauses. */
  search(query: string): void {
    const { remote, spec } = this.field;
    batch(() => {
      this.stop();
      this.query.value = query;
      this.#most.value = PAGE_SIZE;
      if (!remote?.isAsked || this.isTooShort) return;
      // The whole list is filtered here until the reply comes, and shows whether the source filters at all.
      const wasNeverAsked = !remote.results.value && !remote.loading;
      if (!query || (wasNeverAsked && !spec.search?.minChars)) remote.list();
      if (!query) return;
      this.#isWaiting.value = true;
      this.#timer = setTimeout(() => this.#ask(query), spec.search?.debounce ?? DEBOUNCE_MS);
    });
  }

  #ask(query: string): void {
    // In one batch, so that `loading` is not false between the wait and the request.
    batch(() => {
      this.stop();
      this.field.remote!.search(query);
    });
  }

  /** Drops a query that the source has not been asked yet. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#isWaiting.value = false;
  }
}
