import { signal } from '@preact/signals-core';
import type { CheckedField } from '../../../definition/check.js';
import { equal, isList, isRecord, own } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import type { FieldState } from '../../field-state.js';
import { handOn } from './memory.js';
import { answersAt } from './shared.js';
import type { FieldTypes } from '../../field-type.js';

/** Scores that outweigh all the lesser ones of a branch: a field that can't hold its value, and a `when` that holds. */
const MISFIT = -1000;
const DECIDED = 100_000;

const isFixed = ({ implied, hidden, readonly }: CheckedField): boolean =>
  implied !== undefined && !!(hidden || readonly);

/** How well a field could hold this value. */
function fit(field: CheckedField, value: unknown, types: FieldTypes): number {
  const type = types.byName.get(field.type);
  const kind = type?.kind;
  if (value === undefined) return 0;
  if (isFixed(field)) return equal(field.implied, value) ? 100 : MISFIT;
  if (field.type === 'list' || field.multiple || type?.holdsMany) return isList(value) ? 1 : MISFIT;
  if (field.options) return field.options.some((option) => equal(option.value, value)) ? 10 : MISFIT;
  if (kind === 'structure')
    return field.type === 'variant'
      ? 1
      : typeof value === 'object'
        ? 1 + fitAll(field.fields ?? [], value, types)
        : MISFIT;
  const expected =
    kind === 'number'
      ? 'number'
      : kind === 'toggle'
        ? 'boolean'
        : kind === 'text' || kind === 'time'
          ? 'string'
          : typeof value;
  return typeof value === expected ? 1 : -1;
}

const fitAll = (fields: readonly CheckedField[], value: unknown, types: FieldTypes): number =>
  fields.reduce((total, field) => {
    const keys = field.path ?? (field.name === undefined ? undefined : [field.name]);
    return (
      total +
      (keys && types.byName.get(field.type)?.kind !== 'container'
        ? fit(field, keys.reduce(own, value), types)
        : fitAll(field.fields ?? [], value, types))
    );
  }, 0);

/** A choice between branches. Its children are the chosen branch's fields. */
export class Variant {
  /** The index of the branch, or -1 for none. */
  readonly chosen = signal(-1);
  /** What each branch held when it was left, in case the person comes back to it. */
  #left = new Map<number, unknown>();
  #isChoosing = false;
  /** The branch of the field that stood here before. */
  #inherited?: number;

  constructor(readonly field: FieldState) {
    const state = handOn(field, () => ({ chosen: this.chosen.peek(), left: this.#left }));
    this.#inherited = state?.chosen;
    this.#left = state?.left ?? this.#left;
  }

  /** Picks the branch from loaded data. It stays steady through edits, and while no other fits better. */
  load(isNew = false): void {
    const { field } = this;
    const cell = field.cell!;
    if (this.#isChoosing || (field.form.editing && !isNew && cell.edited)) return;
    const value = answersAt(cell);
    const scores = (field.spec.branches ?? []).map(({ when, fields }) =>
      value === undefined
        ? 0
        : fitAll(fields, value, field.form.compiled.types) + (when && field.evaluate(when, value) ? DECIDED : 0),
    );
    const best = Math.max(...scores);
    const current = this.#inherited ?? this.chosen.peek();
    const isEdited = cell.edited;
    const isEmptied = current < 0 && value === undefined && isEdited && (!isNew || this.#inherited !== undefined);
    const isSteady = isEmptied || (scores[current] === best && (value !== undefined || isEdited));
    this.#inherited = undefined;
    if (!isEdited) this.#left = new Map();
    this.#open(isSteady ? current : scores.indexOf(best));
    if (value === undefined && !isEdited && this.#isAnswerInItself) cell.stored = {};
  }

  /** A required variant whose open branch has a name and asks for nothing more is answered by that branch, as by a default. */
  get #isAnswerInItself(): boolean {
    const { field } = this;
    if (!field.required || !field.inUse) return false;
    const { whole, fixed } = this.#claims();
    return (
      !whole && fixed.size > 0 && !field.inputs.some((inner) => inner !== field && inner.required && inner.editable)
    );
  }

  /** Answers that both branches ask for stay; those of the old branch alone leave the value. */
  choose(index: number): void {
    const { field } = this;
    if (index === this.chosen.peek()) return;
    field.form.change(field.cell!, () => {
      this.#isChoosing = true;
      this.#switchTo(index, field.cell!);
      this.#isChoosing = false;
      field.cell!.edited = true;
    });
  }

  #switchTo(index: number, cell: Cell): void {
    const before = cell.output;
    const returning = this.#left.get(index);
    const old = this.#claims();
    this.#left.set(this.chosen.peek(), before);
    this.#open(-1);
    if (index < 0) return cell.load(undefined, true);

    if (old.whole || !isRecord(before)) cell.load({});
    else cell.stored = Object.fromEntries(Object.entries(before).filter(([key]) => !cell.children?.has(key)));
    for (const part of old.parts) if (!part.fields.length) part.load(undefined);
    // The data goes in first, so that the branch's own variants and maps find it.
    for (const [key, value] of Object.entries(isRecord(returning) ? returning : {}))
      if (!cell.child(key).fields.length) cell.child(key).load(value);
    this.#open(index);

    const now = this.#claims();
    if (now.whole) return cell.load(returning ?? now.whole.spec.default, true);
    for (const part of now.parts) {
      const answer = own(before, part.key!);
      if (old.parts.has(part) && !old.fixed.has(part) && !now.fixed.has(part) && answer !== undefined)
        part.patch(answer);
      if (now.fixed.has(part)) part.load(undefined);
    }
  }

  /** What the open branch binds: the whole value, or some of its keys. The fixed ones name the branch, as `kind: "card"` does. */
  #claims(): { whole?: FieldState; parts: Set<Cell>; fixed: Set<Cell> } {
    const owner = this.field.cell!;
    // The keys of a map have cells too, but no place in the value.
    const fields = this.field.inputs
      .slice(1)
      .filter(({ cell }) => cell === owner || cell!.parent !== owner || cell!.key !== undefined || owner.rows);
    const partOf = (cell: Cell): Cell[] =>
      cell === owner ? [] : cell.parent === owner ? [cell] : partOf(cell.parent!);
    return {
      whole: fields.find(({ cell, spec }) => cell === owner && !/^(group|map|variant)$/.test(spec.type)),
      parts: new Set(fields.flatMap(({ cell }) => partOf(cell!))),
      fixed: new Set(fields.filter(({ spec }) => isFixed(spec)).map(({ cell }) => cell!)),
    };
  }

  #open(index: number): void {
    if (index === this.chosen.peek()) return;
    this.chosen.value = index;
    this.field.open(this.field.spec.branches?.[index]?.fields ?? []);
  }
}
