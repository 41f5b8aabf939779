/**
 * Keeps track of a field's answers while its options come and go. An answer that the latest reply lacks may be:
 * - remembered: an earlier reply held it, so it keeps its label;
 * - doubted: a person's edit has changed the options, so it is cleared unless they still hold it;
 * - refused: the source was asked about it and did not know it, so it is an error.
 */
import { signal } from '@preact/signals-core';
import { copy, equal, isEmpty } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import type { FieldState } from '../field-state.js';
import { findOption } from '../rules/choices.js';
import { clearRuledOut, type Clearable } from './clearing.js';
import type { Ask, OptionsPage } from './option-source.js';
import { LatestRequest } from './request.js';

/** What has been found out about a field's answers, which the field that takes its place need not ask again. */
export interface Knowledge {
  remembered: readonly Option[];
  refused: readonly Option[];
  doubted: readonly Option[];
}

// Answers are kept as options, as `findOption` has an index for a long list of those.
const asOption = (value: unknown): Option => ({ value });
const isAmong = (answers: readonly Option[], value: unknown): boolean => !!findOption(answers, value, {});

/** The chosen values, also while the field is hidden, as they come back with it. */
function answersOf(field: FieldState): unknown[] {
  if (field.kept) return field.chosen;
  const answer = field.decode(field.cell!.stored);
  if (isEmpty(answer)) return [];
  return field.holdsMany ? [answer].flat() : [answer];
}

/** What is known about one field's answers: their labels, and whether they can still be chosen. */
export class HeldAnswers implements Clearable {
  /** The line on which the source is asked about answers, apart from searches. */
  readonly request = new LatestRequest();
  /** The answers to clear if they are no longer offered, because a person's edit has changed the options. */
  #doubted: readonly Option[] = [];
  /** Whether the new options are known, so that the doubted answers only wait for their turn to be cleared. */
  #isDecided = false;
  /** The options that answers stand for, which the latest reply may not hold. */
  readonly #remembered = signal<readonly Option[]>([]);
  /** Answers that the source, when asked about them, did not know. */
  readonly #refused = signal<readonly Option[]>([]);
  #askedAbout: unknown[] = [];

  constructor(
    readonly field: FieldState,
    readonly ask: Ask,
  ) {}

  get knowledge(): Knowledge {
    return { remembered: this.#remembered.peek(), refused: this.#refused.peek(), doubted: this.#doubted };
  }

  set knowledge({ remembered, refused, doubted }: Knowledge) {
    this.#remembered.value = remembered;
    this.#refused.value = refused;
    this.#doubted = doubted;
    this.#isDecided = false;
  }

  get hasDoubts(): boolean {
    return this.#doubted.length > 0;
  }

  dropDoubts(): void {
    this.#doubted = [];
  }

  optionFor(value: unknown): Option | undefined {
    return findOption(this.#remembered.value, value, this.field.spec, this.field.lenient);
  }

  isRefused(value: unknown): boolean {
    return isAmong(this.#refused.value, value);
  }

  /** Keeps the answers' options, from those that the field has now or else from `offered`. */
  remember(offered: readonly Option[] = []): void {
    const { field } = this;
    this.#remembered.value = field.chosen.flatMap(
      (value) => field.optionFor(value) ?? findOption(offered, value, field.spec, field.lenient) ?? [],
    );
  }

  /**
   * The options have changed, so what was known no longer holds. Only a person's edit puts answers in doubt. Where all
   * the options from before are given, an answer that was not among them is not ruled out by this edit.
   */
  forget(isEdit: boolean, before?: readonly Option[]): void {
    const { field } = this;
    const inDoubt = (value: unknown): Option | [] => {
      const known = before ? findOption(before, value, field.spec, field.lenient) : field.optionFor(value);
      const option = known ?? findOption(this.#doubted, value, {});
      return option || !before ? { value, label: option?.label } : [];
    };
    this.knowledge = { remembered: [], refused: [], doubted: isEdit ? answersOf(field).flatMap(inDoubt) : [] };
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
    if (!values.length || field.spec.allowCustom) return this.settleDoubts(true);
    const hasWholeList = !isSearchBox && !listed!.more;
    if (hasWholeList) {
      this.refuseUnknown(values);
      this.settleDoubts(true);
      return;
    }
    const isBeingAsked = request.pending && equal(values, this.#askedAbout);
    if ((isAfterSearch && isSearchBox) || isBeingAsked) return;
    this.#askAbout(values, retry);
  }

  #askAbout(values: unknown[], retry: () => void): void {
    this.#askedAbout = values;
    // The old label lets a source that only searches find the answer again.
    const query = this.#doubted.length === 1 ? (this.#doubted[0]!.label ?? '') : '';
    this.ask(this.request, { query, page: 1, values: copy(values) }, retry, ({ options }) => {
      this.remember(options);
      // A source that knows nothing of `values` replies with its first few options, which proves nothing.
      const asked = values.map(asOption);
      const isCertain = options.every((option) => isAmong(asked, option.value));
      if (isCertain) this.refuseUnknown(values);
      this.settleDoubts(true);
    });
  }

  /** Makes errors of those values that no reply has held. */
  refuseUnknown(values: unknown[]): void {
    const unknown = values.filter((value) => !this.field.optionFor(value));
    this.#refused.value = [...this.#refused.peek(), ...unknown.map(asOption)];
  }

  /** The new options are known, so the doubted answers that they lack go. A hidden field's wait until it is back. */
  settleDoubts(isAfterReply: boolean): void {
    if (!this.hasDoubts || !this.field.kept) return;
    this.#isDecided = true;
    if (this.hasRuledOut) clearRuledOut(this, isAfterReply);
    else this.dropDoubts();
  }

  #isRuledOut(value: unknown): boolean {
    return !this.field.optionFor(value) && isAmong(this.#doubted, value);
  }

  get hasRuledOut(): boolean {
    const { spec, chosen } = this.field;
    return this.#isDecided && !spec.allowCustom && chosen.some((value) => this.#isRuledOut(value));
  }

  clear(): void {
    const { field } = this;
    const kept = field.chosen.filter((value) => !this.#isRuledOut(value));
    this.dropDoubts();
    field.edit(field.holdsMany ? kept : undefined);
    // Nobody has had the chance to answer again yet.
    field.cell!.shown = false;
  }
}
