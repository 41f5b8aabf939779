import { equal, isEmpty } from '../../definition/data.js';
import type { Entry } from '../../definition/entries.js';
import type { Typed } from '../../model/cell.js';
import { ENDS, endType } from '../../model/features/answers/range.js';
import { Intake } from '../../model/features/files/intake.js';
import type { List } from '../../model/features/structure/list.js';
import type { Entries } from '../../model/features/structure/map.js';
import type { Recursion } from '../../model/features/structure/recursion.js';
import type { Variant } from '../../model/features/structure/variant.js';
import type { FieldState } from '../../model/field-state.js';
import type { FormModel } from '../../model/form-model.js';
import type { Parsed } from '../parsed.js';
import { joinName, Names, OWN } from './names.js';
import { boxText, endOf, inputKindOf, parseBox, parseTexts, shownTexts } from './texts.js';

/**
 * Makes in a model, which holds the answers that a page was drawn with, the edits that a person made in that page.
 * An input that still shows what it was given changes nothing, so its answer keeps its spelling.
 */
export class PageFill {
  readonly names = new Names();
  /** The fields that were edited. */
  readonly edited = new Set<FieldState>();
  /** Every field of the page, as it was drawn. */
  readonly seen = new Set<FieldState>();
  readonly #posted = new Map<string, Entry[1][]>();

  /** `spend` is called before each change of structure, which costs a pass over the form. It may throw. */
  constructor(
    readonly model: FormModel,
    entries: readonly Entry[],
    readonly lang: string,
    readonly spend = (): void => {},
  ) {
    for (const [name, value] of entries) (this.#posted.get(name) ?? this.#posted.set(name, []).get(name)!).push(value);
    this.#reopen(model.top.peek()!);
  }

  texts(name: string): string[] {
    return (this.#posted.get(name) ?? []).filter((value) => typeof value === 'string');
  }

  /** Whether the page had an input for this field. */
  wasAsked(field: FieldState): boolean {
    const name = this.names.input(field);
    return this.#posted.has(field.spec.type === 'range' ? joinName(name, ENDS[0]) : name);
  }

  /** Brings back what was drawn but is no part of the value. */
  #reopen(field: FieldState): void {
    const {
      structure,
      spec: { type },
    } = field;
    const { names } = this;
    const change = (make: () => unknown): unknown => (this.spend(), make());
    this.seen.add(field);
    if (field.cell) names.input(field);
    if (structure && type === 'list') {
      for (const index of this.texts(OWN.blank + names.part(field)))
        change(() => (structure as List).add(undefined, Math.max(+index || 0, 0)));
    } else if (structure && type === 'map') {
      for (let index = 0; this.#posted.has(OWN.key + joinName(names.prefix(field), `df:${index}`)); index++)
        change(() => (structure as Entries).add());
    } else if (structure && type === 'variant') this.#choose(field, 0);
    else if (structure && this.#posted.has(OWN.open + names.part(field)) && !(structure as Recursion).isOpen.peek())
      change(() => (structure as Recursion).add());
    for (const child of field.children.peek()) this.#reopen(child);
  }

  #choose(field: FieldState, which: 0 | 1): void {
    const index = Number(this.texts(OWN.branch + this.names.part(field))[0]?.split(':')[which]);
    const variant = field.structure as Variant;
    if (
      index === variant.chosen.peek() ||
      !(index === -1 || field.spec.branches?.[index]) ||
      !field.cell!.fields.includes(field)
    )
      return;
    this.spend();
    variant.choose(index);
  }

  #parseRange(field: FieldState, name: string): Parsed | undefined {
    const { spec } = field;
    const type = endType(spec);
    const texts = ENDS.map((end) => this.texts(joinName(name, end))[0] ?? '');
    if (ENDS.every((end, index) => texts[index] === boxText(endOf(field, end), type, spec, this.lang)))
      return undefined;
    const ends = texts.map((text) => parseBox(text, type, spec, this.lang));
    // An end that can't be read stays as its text, for the rules to report.
    const given = ends
      .map((end, index) => [ENDS[index], 'value' in end ? end.value : texts[index]])
      .filter(([, value]) => !isEmpty(value));
    return { value: given.length ? Object.fromEntries(given) : undefined };
  }

  #editOf(field: FieldState): { parsed: Parsed; text?: string } | undefined {
    const name = this.names.input(field);
    const kind = inputKindOf(field);
    if (kind === 'range') {
      const parsed = this.#parseRange(field, name);
      return parsed && { parsed };
    }
    const shown = shownTexts(field, this.lang);
    const posted = this.texts(name);
    // Two boxes on one value post twice, and the one that differs was edited.
    const texts = (
      kind === 'box' || kind === 'area' || kind === 'select'
        ? [posted.find((text) => text !== (shown[0] ?? '')) ?? shown[0]]
        : posted
    ).filter((text): text is string => !!text);
    return equal(texts, shown)
      ? undefined
      : {
          parsed: parseTexts(field, texts, this.lang),
          text: kind === 'box' || kind === 'area' ? (texts[0] ?? '') : undefined,
        };
  }

  /** `isTouched` narrows it to the inputs that are known to have changed. Resolves when files have been read. */
  async apply(isTouched: (name: string) => boolean = () => true): Promise<void> {
    const { model, names } = this;
    const edits: [FieldState, unknown, Typed | undefined][] = [];
    const later: (() => unknown)[] = [];
    for (const field of this.seen) {
      if (!field.cell || field.kind === 'structure' || field.spec.fault || field.spec.compute || !this.wasAsked(field))
        continue;
      const name = names.input(field);
      const kind = inputKindOf(field);
      if (
        kind === 'none' ||
        !(isTouched(name) || (kind === 'range' && ENDS.some((end) => isTouched(joinName(name, end)))))
      )
        continue;
      const files = (this.#posted.get(name) ?? []).filter((value) => typeof value !== 'string') as File[];
      const edit = kind === 'file' ? undefined : this.#editOf(field);
      if (kind === 'file' && files.length) later.push(() => Intake.of.get(field)?.add(files));
      if (!edit) continue;
      const { parsed, text } = edit;
      this.edited.add(field);
      if (name.startsWith(OWN.key)) later.push(() => (this.spend(), field.edit(text)));
      else
        edits.push([
          field,
          'value' in parsed ? parsed.value : undefined,
          text === undefined || field.kind === 'choice' ? undefined : { text, ...('issue' in parsed && parsed) },
        ]);
    }
    // One change for all, as each would work out the whole value again.
    if (edits.length) model.change(model.root, () => edits.forEach((edit) => enter(...edit)));
    const reading = later.map((edit) => edit());
    for (const field of [...this.seen].reverse())
      if (field.structure && field.spec.type === 'variant') this.#choose(field, 1);
    await Promise.all(reading);
  }
}

function enter(field: FieldState, value: unknown, typed: Typed | undefined): void {
  const cell = field.cell!;
  cell.markEdited();
  cell.load(field.isBlank(value) ? undefined : field.codec ? field.codec.write(value) : value, true);
  cell.typed = typed && { ...typed, type: field.spec.type };
}
