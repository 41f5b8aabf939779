import { signal } from '@preact/signals-core';
import type { Checked, CheckedField } from '../../../definition/check.js';
import { enforce } from '../../../definition/limits.js';
import type { FieldState } from '../../field-state.js';
import { handOn } from './memory.js';
import { answersAt, fieldsOf, isBottomless } from './shared.js';

/** Parts that all refer to one another would open in every order. So many open by themselves, within one part or row. */
const MOST_OPEN = 200;

const isRow = ({ parent }: FieldState): boolean => /^(list|map)$/.test(parent?.spec.type ?? '');

/** A part with no key of its own can't wait to be asked for, so all that it brings counts towards the limits. Rows and branches follow the data. */
export function limitExpansion({ definition: { fields: top, definitions = {} }, places }: Checked): void {
  const trail: string[] = [];
  const reached = new Set<string>();
  let count = 0;
  function expand(fields: readonly CheckedField[], depth: number): void {
    for (const field of fields) {
      const { type, ref, name, path, fault } = field;
      enforce('fields', ++count, places.get(field));
      enforce('depth', depth, places.get(field));
      if (fault || /^(list|map|variant)$/.test(type)) continue;
      const hasKey = type === 'group' && (path ? path.length > 0 : name !== undefined);
      if (ref === undefined) expand(field.fields ?? [], depth + 1);
      else if (!hasKey && !trail.includes(ref)) enter(ref, depth + 1);
    }
  }
  function enter(ref: string, depth: number): void {
    reached.add(ref);
    trail.push(ref);
    expand(definitions[ref]!.fields, depth);
    trail.pop();
  }
  expand(top, 1);
  for (const ref of Object.keys(definitions)) if (!reached.has(ref)) enter(ref, 1);
}

/** A part with a `ref`. Inside itself, it opens as far as its data goes, and then on request. */
export class Recursion {
  readonly isOpen = signal(false);
  /** Whether it is added and removed on request. */
  readonly isOptional: boolean;
  /** Inside itself on the very same value, it would never end. */
  readonly #isLoop: boolean = false;
  /** Whether the field that stood here before was open. */
  #wasOpen: boolean;
  readonly #tally: { count: number };
  readonly #removed = signal<{ answers: unknown } | undefined>(undefined);

  constructor(readonly field: FieldState) {
    let outer = field.parent;
    while (outer && outer.spec.ref !== field.spec.ref) outer = outer.parent;
    const { cell } = field.scope;
    this.#wasOpen = !!handOn(field, () => this.isOpen.peek());
    this.#isLoop = outer?.scope.cell === cell;
    let above = field;
    while (above.parent && !isRow(above) && !(above.structure instanceof Recursion)) above = above.parent;
    this.#tally = above.structure instanceof Recursion ? above.structure.#tally : { count: 0 };
    // Someone has asked for a row already.
    const isAskedFor = cell!.key === undefined || cell!.fields.some(isRow);
    const waits = !!outer || (!!field.cell && (!!field.spec.collapsed || this.#tally.count >= MOST_OPEN));
    this.isOptional = this.#isLoop || (waits && !isAskedFor);
    this.#tally.count++;
    field.cleanups!.push(() => this.#tally.count--);
  }

  load(): void {
    const cell = this.field.scope.cell!;
    if (!cell.edited) this.#removed.value = undefined;
    const staysOpen = (this.#wasOpen || this.isOpen.peek()) && cell.edited;
    this.#wasOpen = false;
    this.#set(staysOpen || !this.isOptional || answersAt(cell) != null);
  }

  get canOpen(): boolean {
    return !this.#isLoop && !isBottomless(this.field.scope.cell!);
  }

  get canUndo(): boolean {
    return !!this.#removed.value;
  }

  add(): void {
    this.field.form.change(this.field.scope.cell!, () => this.#set(true));
  }

  remove(): void {
    const cell = this.field.scope.cell!;
    this.field.form.change(cell, () => {
      const answers = cell.output;
      this.#set(false);
      cell.load(undefined);
      cell.edited = true;
      this.#removed.value = { answers };
    });
  }

  /** Puts back the answers that were last removed. */
  undo(): void {
    const cell = this.field.scope.cell!;
    const removed = this.#removed.peek();
    this.field.form.change(cell, () => {
      cell.load(removed?.answers);
      cell.edited = true;
      this.#set(true);
    });
  }

  #set(wanted: boolean): void {
    const isOpen = wanted && this.canOpen;
    if (isOpen === this.isOpen.peek()) return;
    this.isOpen.value = isOpen;
    this.field.open(isOpen ? fieldsOf(this.field)! : []);
  }
}
