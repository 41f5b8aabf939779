/** The structure of a field with a `ref`. Such a part may hold itself, and so can't always be opened to its end. */
import { signal } from '@preact/signals-core';
import type { CheckedField } from '../../../definition/check.js';
import { enforce } from '../../../definition/limits.js';
import type { Compiled } from '../../compiled.js';
import type { FieldState } from '../../field-state.js';
import { handOn } from './memory.js';
import { answersAt, fieldsOf, isBottomless } from './shared.js';

/**
 * Parts that all refer to one another would open in every order. So many open by themselves, within one part or row.
 */
const MOST_OPEN = 200;

const isRow = ({ parent }: FieldState): boolean => !!parent?.type.hasRows;

/** The first field that passes the test, from this one upwards. */
function nearest(start: FieldState | undefined, test: (field: FieldState) => boolean): FieldState | undefined {
  let field = start;
  while (field && !test(field)) field = field.parent;
  return field;
}

/**
 * Throws if the definition is past its limits once its parts have been put in their places. A part with no key of its
 * own can't wait to be asked for, so all that it brings counts. Rows and branches follow the data, and do not.
 */
export function limitExpansion({ definition: { fields: top, definitions = {} }, places, typeOf }: Compiled): void {
  const trail: string[] = [];
  const reached = new Set<string>();
  let count = 0;
  function expand(fields: readonly CheckedField[], depth: number): void {
    for (const field of fields) {
      const { type, ref, name, path, fault } = field;
      count++;
      enforce('fields', count, places.get(field));
      enforce('depth', depth, places.get(field));
      if (fault || typeOf(field).hasChangingChildren) continue;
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
  readonly #isLoop: boolean;
  /** Whether the field that stood here before was open. */
  #wasOpen: boolean;
  /** Counts the parts within the outermost part or the row, all of which share it. */
  readonly #parts: { count: number };
  /** Whether the record had `null` here, which removing the part brings back. */
  #wasNull = false;
  readonly #removed = signal<{ answers: unknown } | undefined>(undefined);

  constructor(readonly field: FieldState) {
    const { cell } = field.scope;
    const samePart = nearest(field.parent, ({ spec }) => spec.ref === field.spec.ref);
    const around = nearest(field, (other) => isRow(other) || other.structure instanceof Recursion)?.structure;
    this.#wasOpen = !!handOn(field, () => this.isOpen.peek());
    this.#isLoop = samePart?.scope.cell === cell;
    this.#parts = around instanceof Recursion ? around.#parts : { count: 0 };

    const startsClosed = !!field.cell && (!!field.spec.collapsed || this.#parts.count >= MOST_OPEN);
    // Someone has asked for a row already.
    const isAskedFor = cell!.key === undefined || cell!.fields.some(isRow);
    this.isOptional = this.#isLoop || ((!!samePart || startsClosed) && !isAskedFor);
    this.#parts.count++;
    field.onDispose(() => this.#parts.count--);
  }

  /** Opens the part if it has answers or is not optional. One that a person has opened stays open through edits. */
  load(): void {
    const cell = this.field.scope.cell!;
    if (!cell.edited) {
      this.#removed.value = undefined;
      this.#wasNull = cell.stored === null;
    }
    const staysOpen = (this.#wasOpen || this.isOpen.peek()) && cell.edited;
    this.#wasOpen = false;
    this.#setOpen(staysOpen || !this.isOptional || answersAt(cell) != null);
  }

  get canOpen(): boolean {
    return !this.#isLoop && !isBottomless(this.field.scope.cell!);
  }

  get canUndo(): boolean {
    return !!this.#removed.value;
  }

  /** Opens the part, with no answers yet. */
  add(): void {
    this.field.form.change(this.field.scope.cell!, () => this.#setOpen(true));
  }

  /** Closes the part, and takes its answers out of the value. */
  remove(): void {
    const cell = this.field.scope.cell!;
    this.field.form.change(cell, () => {
      const answers = cell.output;
      this.#setOpen(false);
      // A part with a default must not be absent, or that would fill it when the record is reopened.
      cell.load(this.#wasNull || this.field.emptied !== undefined ? null : undefined);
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
      this.#setOpen(true);
    });
  }

  #setOpen(wanted: boolean): void {
    const isOpen = wanted && this.canOpen;
    if (isOpen === this.isOpen.peek()) return;
    this.isOpen.value = isOpen;
    this.field.open(isOpen ? fieldsOf(this.field)! : []);
  }
}
