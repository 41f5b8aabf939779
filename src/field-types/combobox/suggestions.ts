import { batch, computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { equal } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import type { Locale } from '../../i18n/locale.js';
import type { FieldState } from '../../model/field-state.js';
import { grouped, labelIn } from '../../view/offered.js';
import { matching } from './matching.js';

const PAGE = 50;
const DEBOUNCE = 200;

/** What a combobox offers for the text in it: from the field's own options, or by asking its source. */
export class Suggestions {
  readonly query = signal('');
  readonly #most = signal(PAGE);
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

  get isTooShort(): boolean {
    return this.query.value.trim().length < (this.field.spec.search?.minChars ?? 0);
  }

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
    // A source may match on more than labels, so its reply stands, unless it is old or has taken no notice of the query.
    const isFiltered = results.query === query && !equal(results.options, remote!.listed?.options);
    return [
      ...matches(spec.options ?? []),
      ...(isFiltered ? this.#worded(results.options) : matches(results.options)),
    ].slice(0, limit);
  });

  /** In the order in which they are drawn. */
  readonly shown = computed(() =>
    grouped(this.#found.value.slice(0, this.#most.value)).flatMap(([, options]) => options),
  );

  get hasMore(): boolean {
    const { remote, spec } = this.field;
    const results = remote?.results.value;
    const count = this.#found.value.length;
    return (
      count > this.#most.value ||
      (!!results?.more && results.query === this.query.value && count < (spec.search?.limit || Infinity))
    );
  }

  showMore(): void {
    if (!this.hasMore) return;
    if (this.#found.value.length <= this.#most.value) this.field.remote!.loadMore();
    this.#most.value += PAGE;
  }

  search(query: string): void {
    const { remote, spec } = this.field;
    batch(() => {
      this.stop();
      this.query.value = query;
      this.#most.value = PAGE;
      if (!remote?.isAsked || this.isTooShort) return;
      // The whole list is filtered here until the reply comes, and shows whether the source filters at all.
      if (!query || !(remote.results.value || remote.loading || spec.search?.minChars)) remote.list();
      if (!query) return;
      this.#isWaiting.value = true;
      this.#timer = setTimeout(
        () => batch(() => (this.stop(), remote.search(query))),
        spec.search?.debounce ?? DEBOUNCE,
      );
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#isWaiting.value = false;
  }
}
