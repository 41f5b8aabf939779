/**
 * Repeats in a model the edits that a person made in a page without scripts.
 * The server does that with a post, and the element with the page that it takes over.
 */
import { equal, isEmpty } from '../../definition/data.js';
import type { Entry } from '../../definition/entries.js';
import { ENDS, endType } from '../../model/features/answers/range.js';
import { Intake } from '../../model/features/files/intake.js';
import type { List } from '../../model/features/structure/list.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { Recursion } from '../../model/features/structure/recursion.js';
import type { Variant } from '../../model/features/structure/variant.js';
import type { FieldState } from '../../model/field-state.js';
import type { FormModel } from '../../model/form-model.js';
import type { Parsed } from '../parsed.js';
import { joinName, keylessName, Names, OWN } from './names.js';
import { boxText, endOf, inputKindOf, parseBox, parseTexts, shownTexts } from './texts.js';

/** What a person did to one field. */
interface PageEdit {
  field: FieldState;
  parsed: Parsed;
  /** What was typed, where the field has a box or an area. */
  text?: string;
}

/** The index that stands for none of a variant's branches. */
const NO_BRANCH = -1;

function enter({ field, parsed, text }: PageEdit): void {
  const cell = field.cell!;
  const value = 'value' in parsed ? parsed.value : undefined;
  const issue = 'issue' in parsed ? parsed.issue : undefined;
  cell.markEdited();
  // A row with no answer is left out of its list, so no default can fill it later.
  if (field.isBlank(value)) cell.load(cell.key === undefined ? undefined : field.emptied, true);
  else cell.load(field.codec ? field.codec.write(value) : value, true);
  const keepsText = text !== undefined && field.kind !== 'choice';
  cell.typed = keepsText ? { text, issue, type: field.spec.type } : undefined;
}

/**
 * The entries of a page, beside a model that holds the answers that the page was drawn with.
 * An input that still shows what it was given changes nothing, so its answer keeps its spelling.
 */
export class PageFill {
  readonly names = new Names();
  /** The fields that were edited. */
  readonly edited = new Set<FieldState>();
  /** Every field of the page, as it was drawn. */
  readonly seen = new Set<FieldState>();
  readonly #posted = new Map<string, Entry[1][]>();

  /**
   * Gives the model the rows, entries and branches that the page showed. `apply` then enters the answers.
   * `beforeRestructuring` is called before each change of structure, which costs a pass over the form. It may throw.
   */
  constructor(
    readonly model: FormModel,
    entries: readonly Entry[],
    readonly lang: string,
    readonly beforeRestructuring = (): void => {},
  ) {
    for (const [name, value] of entries) {
      const values = this.#posted.get(name) ?? [];
      values.push(value);
      this.#posted.set(name, values);
    }
    this.#reopen(model.top.peek()!);
  }

  /** The texts that were posted under a name. */
  texts(name: string): string[] {
    return (this.#posted.get(name) ?? []).filter((value) => typeof value === 'string');
  }

  /** Whether the page had an input for this field. */
  wasAsked(field: FieldState): boolean {
    const name = this.names.input(field);
    return this.#posted.has(field.type.plainInput === 'range' ? joinName(name, ENDS[0]) : name);
  }

  /** Enters the answers, and resolves when files have been read. `isTouched` narrows it to the inputs of some names. */
  async apply(isTouched: (name: string) => boolean = () => true): Promise<void> {
    const { model } = this;
    const answers: PageEdit[] = [];
    // Files and the keys of maps make changes of their own, after the answers.
    const laterSteps: (() => unknown)[] = [];

    for (const field of this.seen) {
      if (!this.#mayBeEdited(field, isTouched)) continue;
      const name = this.names.input(field);
      if (inputKindOf(field) === 'file') {
        const files = this.#files(name);
        if (files.length) laterSteps.push(() => Intake.of.get(field)?.add(files));
        continue;
      }
      const edit = this.#editOf(field, name);
      if (!edit) continue;
      this.edited.add(field);
      if (name.startsWith(OWN.key)) laterSteps.push(() => this.#renameEntry(edit));
      else answers.push(edit);
    }

    // One change for all, as each would work out the whole value again.
    if (answers.length) model.change(model.root, () => answers.forEach(enter));
    const pending = laterSteps.map((step) => step());
    // Inner variants come first, while the branch that holds them is still there.
    for (const field of [...this.seen].reverse()) {
      if (field.structure && field.spec.type === 'variant') this.#choose(field, this.#branchesOf(field).chosen);
    }
    await Promise.all(pending);
  }

  #files(name: string): File[] {
    return (this.#posted.get(name) ?? []).filter((value) => typeof value !== 'string') as File[];
  }

  #reopen(field: FieldState): void {
    this.seen.add(field);
    // The name is given now, before an edit can move the field.
    if (field.cell) this.names.input(field);
    if (field.structure) this.#reopenStructure(field);
    for (const child of field.children.peek()) this.#reopen(child);
  }

  /** Brings back what was drawn but is no part of the value: empty rows, entries without a key, an open part. */
  #reopenStructure(field: FieldState): void {
    const { names } = this;
    switch (field.spec.type) {
      case 'list': {
        const indexes = this.texts(OWN.blank + names.part(field)).map((index) => Math.max(Number(index) || 0, 0));
        indexes.forEach(() => this.beforeRestructuring());
        (field.structure as List).reopenBlanks(indexes);
        break;
      }
      case 'map':
        for (let index = 0; this.#posted.has(OWN.key + keylessName(names.prefix(field), index)); index++) {
          this.beforeRestructuring();
          (field.structure as Entries).add();
        }
        break;
      case 'variant':
        this.#choose(field, this.#branchesOf(field).drawn);
        break;
      default: {
        const recursion = field.structure as Recursion;
        if (this.#posted.has(OWN.open + names.part(field)) && !recursion.isOpen.peek()) {
          this.beforeRestructuring();
          recursion.add();
        }
      }
    }
  }

  /** The indexes that a variant posted. One that is missing is `NaN`, which names no branch. */
  #branchesOf(field: FieldState): { drawn: number; chosen: number } {
    const [text] = this.texts(OWN.branch + this.names.part(field));
    const [drawn, chosen] = text?.split(':') ?? [];
    return { drawn: Number(drawn), chosen: Number(chosen) };
  }

  #choose(field: FieldState, index: number): void {
    const variant = field.structure as Variant;
    const isKnown = index === NO_BRANCH || field.spec.branches?.[index];
    const isStillInForm = field.cell!.fields.includes(field);
    if (index === variant.chosen.peek() || !isKnown || !isStillInForm) return;
    this.beforeRestructuring();
    variant.choose(index);
  }

  #renameEntry({ field, text }: PageEdit): void {
    this.beforeRestructuring();
    field.edit(text);
  }

  #mayBeEdited(field: FieldState, isTouched: (name: string) => boolean): boolean {
    const { cell, kind, spec } = field;
    if (!cell || kind === 'structure' || spec.fault || spec.compute || !this.wasAsked(field)) return false;
    const input = inputKindOf(field);
    if (input === 'none') return false;
    const name = this.names.input(field);
    return isTouched(name) || (input === 'range' && ENDS.some((end) => isTouched(joinName(name, end))));
  }

  /** Nothing where the field's inputs still show what they were given. */
  #editOf(field: FieldState, name: string): PageEdit | undefined {
    const input = inputKindOf(field);
    if (input === 'range') return this.#rangeEditOf(field, name);
    const isTyped = input === 'box' || input === 'area';
    const shown = shownTexts(field, this.lang);
    let texts = this.texts(name);
    if (isTyped || input === 'select') {
      // Two boxes on one value post twice, and the one that differs was edited.
      const [before = ''] = shown;
      texts = [texts.find((text) => text !== before) ?? before];
    }
    texts = texts.filter(Boolean);
    if (equal(texts, shown)) return undefined;
    return { field, parsed: parseTexts(field, texts, this.lang), text: isTyped ? (texts[0] ?? '') : undefined };
  }

  #rangeEditOf(field: FieldState, name: string): PageEdit | undefined {
    const { spec } = field;
    const type = endType(spec);
    const boxes = ENDS.map((end) => ({ end, text: this.texts(joinName(name, end))[0] ?? '' }));
    if (boxes.every(({ end, text }) => text === boxText(endOf(field, end), type, spec, this.lang))) return undefined;

    const ends = boxes.map(({ end, text }) => {
      const parsed = parseBox(text, type, spec, this.lang);
      if ('value' in parsed) return { end, text, value: parsed.value };
      // An unreadable number stays as its text, for the rules to report. They would take a date with a short year.
      return type === 'number' ? { end, text, value: text } : { end, text, issue: parsed.issue };
    });
    const given = ends.filter(({ value }) => !isEmpty(value)).map(({ end, value }) => [end, value]);
    const value = given.length ? Object.fromEntries(given) : undefined;
    const issue = ends.find((end) => end.issue)?.issue;
    if (!issue) return { field, parsed: { value } };
    // The range's control keeps its typed text in this form.
    const typed = ends.map((end) => ({ text: end.text, isUnreadable: !!end.issue }));
    return { field, parsed: { value, issue }, text: JSON.stringify(typed) };
  }
}
