/**
 * Keeps track of a field's answers while its options come and go. An answer that the latest reply lacks may be:
 * - remembered: an earlier reply held it, so it keeps its label;
 * - doubted: a person's edit has changed the options, so it is cleared unless the source still offers it;
 * - refused: the source was asked about it and did not know it, so it is an error.
 */
import { signal } from '@preact/signals-core';
import { copy, equal } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import type { FieldState } from '../field-state.js';
import { findOption } from '../rules/choices.js';
import type { Ask, OptionsPage } from './option-source.js';
import { LatestRequest } from './request.js';

/** What is known about one field's answers: their labels, and whether they can still be chosen. */
export class HeldAnswers {
  /** The line on which the source is asked about answers, apart from searches. */
  readonly request = new LatestRequest();
  /** The answers to clear if they are no longer offered, because a person's edit has changed the options. */
  doubted: readonly Option[] = [];
  /** The options that answers stand for, which the latest reply may not hold. */
  readonly #remembered = signal<readonly Option[]>([]);
  /** Answers that the source, when asked about them, did not know. */
  readonly #refused = signal<readonly unknown[]>([]);
  #askedAbout: unknown[] = [];

  constructor(
    readonly field: FieldState,
    readonly ask: Ask,
  ) {}

  optionFor(value: unknown): Option | undefined {
    return findOption(this.#remembered.value, value, this.field.spec, this.field.lenient);
  }

  isRefused(value: unknown): boolean {
    return this.#refused.value.some((refused) => equal(refused, value));
  }

  /** Keeps the answers' options, from those that the field has now or else from `offered`. */
  remember(offered: readonly Option[] = []): void {
    const { field } = this;
    this.#remembered.value = field.chosen.flatMap(
      (value) => field.optionFor(value) ?? findOption(offered, value, field.spec, field.lenient) ?? [],
    );
  }

  /**
   * The source's parameters have changed, so what it has said no longer holds. Only a person's edit puts the answers in
   * doubt.
   */
  forget(isEdit: boolean): void {
    const { field } = this;
    const optionOf = (value: unknown): Option =>
      field.optionFor(value) ?? this.doubted.find((option) => equal(option.value, value)) ?? { value };
    this.doubted = isEdit ? field.chosen.map(optionOf) : [];
    this.#refused.value = [];
    this.#remembered.value = [];
  }

  /**
   * Asks the source about the answers that no reply has held. `listed` is its reply to the empty query, and `retry`
   * follows a failure.
   */
  confirm(listed: OptionsPage | undefined, isAfterSearch: boolean, retry: () => void): void {
    const { field, request } = this;
    const { isSearchBox } = field.type;
    this.remember();
    // A reply that is still to come may hold them.
    if ((!isSearchBox && !listed) || (isAfterSearch && request.pending)) return;
    const values = field.chosen.filter((value) => !field.optionFor(value) && !this.isRefused(value));
    if (!values.length || field.spec.allowCustom) {
      this.doubted = [];
      return;
    }
    const hasWholeList = !isSearchBox && !listed!.more;
    if (hasWholeList) {
      this.#refuseUnknown(values);
      this.clearDoubted();
      return;
    }
    const isBeingAsked = request.pending && equal(values, this.#askedAbout);
    if ((isAfterSearch && isSearchBox) || isBeingAsked) return;
    this.#askAbout(values, retry);
  }

  #askAbout(values: unknown[], retry: () => void): void {
    this.#askedAbout = values;
    // The old label lets a source that only searches find the answer again.
    const query = this.doubted.length === 1 ? (this.doubted[0]!.label ?? '') : '';
    this.ask(this.request, { query, page: 1, values: copy(values) }, retry, ({ options }) => {
      this.remember(options);
      // A source that knows nothing of `values` replies with its first few options, which proves nothing.
      const isCertain = options.every((option) => values.some((value) => equal(value, option.value)));
      if (isCertain) this.#refuseUnknown(values);
      this.clearDoubted();
    });
  }

  #refuseUnknown(values: unknown[]): void {
    this.#refused.value = [...this.#refused.peek(), ...values.filter((value) => !this.field.optionFor(value))];
  }

  /** Takes the doubted answers that are no longer offered out of the value, as an edit. */
  clearDoubted(): void {
    const { field, doubted } = this;
    this.doubted = [];
    const kept = field.chosen.filter(
      (value) => field.optionFor(value) || !doubted.some((option) => equal(option.value, value)),
    );
    if (kept.length < field.chosen.length && !field.spec.allowCustom) {
      field.edit(field.holdsMany ? kept : undefined);
      // Nobody has had the chance to answer again yet.
      field.cell!.shown = false;
    }
  }
}
