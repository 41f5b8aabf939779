import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { equal, isEmpty, isList, isRecord, own, toPointer, type Data } from '../definition/data.js';
import { member, Place } from './expression/evaluate.js';
import type { FieldState } from './field-state.js';
import type { Issue } from './issue.js';
import { overlay, withImplied, type Part } from './overlay.js';

/** What stands in a control where that differs from the value's own spelling, or gives no value at all. */
export interface Typed {
  text: string;
  issue?: Issue;
}

/** With the type of the field that it was typed in. */
type TypedIn = Typed & { type: string };

const NO_FIELDS: readonly FieldState[] = [];
const isPlain = (field: FieldState): boolean => field.isPlain;
const isKept = (field: FieldState): boolean => field.kept;
/** The latest version of any cell. */
let clock = 0;

/** Bound, as a closure would cost each read of a cell an allocation. */
function outputOf(this: Cell): unknown {
  return this.capture()();
}

/** The rows of a list, which a feature keeps. */
export interface Rows {
  readonly cells: ReadonlySignal<readonly Cell[]>;
  load(value: unknown, each: (cell: Cell, value: unknown) => void): void;
  compose(base: unknown): unknown;
  /** For an expression: a row, the length, or that member of each row. */
  member(key: string): unknown;
  /** The row that stands at this index of the value. */
  find(index: string): Cell | undefined;
  indexOf(cell: Cell): number | undefined;
}

/**
 * One place in the value. Cells hold the answers and outlive the fields that are bound to them,
 * so two fields can share one, and new metadata loses nothing.
 */
export class Cell extends Place {
  fields: readonly FieldState[] = NO_FIELDS;
  children?: Map<string, Cell>;
  rows?: Rows;
  /** Told after each new value, for the fields whose children depend on it. */
  watchers?: Set<() => void>;
  /** Hidden when its last field went away, and so still out of the value. */
  retired = false;
  #stored: unknown;
  #edited = false;
  #typed?: TypedIn;
  // A form has thousands of cells, so each has one signal for its answer and its shape, and makes none before it is read.
  #version?: Signal<number>;
  #shown?: Signal<boolean>;
  #output?: ReadonlySignal<unknown>;

  /** A row has no key. */
  constructor(
    value: unknown,
    readonly parent?: Cell,
    public key?: string | number,
  ) {
    super();
    this.#stored = value;
  }

  /** Makes the reader depend on the cell's own answer, and on which fields, children and rows it has. */
  watch(): void {
    void (this.#version ??= signal(0)).value;
  }

  changed(): void {
    if (this.#version) this.#version.value = ++clock;
  }

  /** What was loaded or entered here. Cells below this one overrule their own parts of it. */
  get stored(): unknown {
    return (this.watch(), this.#stored);
  }

  set stored(value: unknown) {
    if (value === this.#stored) return;
    this.#stored = value;
    this.changed();
  }

  /** Set here and on every cell above, by an edit. It keeps a default from coming back. */
  get edited(): boolean {
    return (this.watch(), this.#edited);
  }

  set edited(isEdited: boolean) {
    if (isEdited === this.#edited) return;
    this.#edited = isEdited;
    this.changed();
  }

  markEdited(): void {
    this.edited = true;
    this.parent?.markEdited();
  }

  get typed(): TypedIn | undefined {
    return (this.watch(), this.#typed);
  }

  set typed(typed: TypedIn | undefined) {
    if (typed === this.#typed) return;
    this.#typed = typed;
    this.changed();
  }

  /** Whether errors have stopped being held back. */
  get shown(): boolean {
    return (this.#shown ??= signal(false)).value;
  }

  set shown(isShown: boolean) {
    (this.#shown ??= signal(false)).value = isShown;
  }

  /** The cell's part of the form's value. Parts that did not change keep their identity. */
  get output(): unknown {
    const isStored = !this.#output && !this.children && !this.rows && !this.retired && this.fields.every(isPlain);
    return isStored ? this.stored : (this.#output ??= computed(outputOf.bind(this))).value;
  }

  child(key: string | number): Cell {
    let child = this.children?.get(String(key));
    if (!child) {
      (this.children ??= new Map()).set(String(key), (child = new Cell(own(this.#stored, key), this, key)));
      this.changed();
    }
    return child;
  }

  /** The cell one key down, if there is one. */
  find(key: string): Cell | undefined {
    this.watch();
    return this.children?.get(key) ?? this.rows?.find(key);
  }

  /** Undefined once the cell, or one above it, has been removed. */
  get pointer(): string | undefined {
    const { parent } = this;
    if (!parent) return '';
    parent.watch();
    const key =
      this.key === undefined
        ? parent.rows?.indexOf(this)
        : parent.children?.get(String(this.key)) === this
          ? this.key
          : undefined;
    const above = parent.pointer;
    return key === undefined || above === undefined ? undefined : above + toPointer(key);
  }

  /** Replaces all that is here and below. */
  load(value: unknown, edited = false): void {
    // A structure's default is loaded, so that it has rows and children. Other defaults are worked out in `#base`.
    if (value === undefined && !edited && !(this.parent && this.parent.#isSealed))
      value = this.fields.find((field) => field.kind === 'structure')?.spec.default;
    if (this.#shown && !edited) this.shown = false;
    this.edited = edited;
    this.#store(value, (cell, part) => cell.load(part, edited));
  }

  /** Replaces only what differs, so the rest keeps its typed text, its messages and its hidden answers. */
  patch(value: unknown): void {
    const typed = this.#typed;
    if (!equal(this.output, value)) this.#store(value, (cell, part) => cell.patch(part));
    // A host that writes `null` for no answer has not taken back a half-typed `-`.
    if (typed?.issue && isEmpty(value)) this.typed = typed;
  }

  #store(value: unknown, pass: (cell: Cell, part: unknown) => void): void {
    this.stored = value;
    this.typed = undefined;
    if (this.retired) this.changed();
    this.retired = false;
    this.children?.forEach((child, key) => pass(child, own(value, key)));
    this.rows?.load(value, pass);
    if (this.watchers) for (const watcher of [...this.watchers]) if (this.watchers.has(watcher)) watcher();
  }

  /** Whether a value is the object, or for indexes the array, that the children can be put into. */
  isShaped(value: unknown): value is Data {
    return isRecord(value) || (isList(value) && this.#isIndexed);
  }

  get #isIndexed(): boolean {
    return !!this.rows || typeof this.children?.values().next().value?.key === 'number';
  }

  get #live(): readonly FieldState[] {
    this.watch();
    return this.fields.every(isKept) ? this.fields : this.fields.filter(isKept);
  }

  /** A loaded `null` above, or anything else of the wrong shape, is not absent, so defaults and computed fields leave it alone. */
  get #isSealed(): boolean {
    const stored = this.stored;
    return !this.edited && (stored === undefined ? !!this.parent && this.parent.#isSealed : !this.isShaped(stored));
  }

  /** The answer here, before rows and children are laid over it. */
  #base(live: readonly FieldState[]): unknown {
    const computing = live.find((field) => field.spec.compute && !field.spec.fault);
    if (computing && !(this.parent && this.parent.#isSealed)) return computing.derive(computing.spec.compute!);
    const stored = this.stored;
    if (stored !== undefined || this.edited || this.#isSealed) return stored;
    return live.map((field) => field.default).find((value) => value !== undefined);
  }

  #isDropped(live: readonly FieldState[]): boolean {
    return this.fields.length ? !live.length : this.retired;
  }

  /** Reads all that the value depends on, and returns a function that builds the value as it is now, whenever it is called. */
  capture(readParts?: () => Part[][]): () => unknown {
    const live = this.#live;
    const isDropped = this.#isDropped(live);
    let base = isDropped ? undefined : this.#base(live);
    if (isDropped || live.some(({ spec }) => spec.compute)) return () => base;
    if (this.rows) base = this.rows.compose(base);
    const isIndexed = this.#isIndexed;
    const slices = readParts?.() ?? [this.#parts];
    let absent: unknown;
    // The record, and each row of fields, is there even with no answers.
    if (this.key === undefined && live.length)
      absent = live.every((field) => field.spec.type === 'group') ? (isIndexed ? [] : {}) : this.#implied;
    const emptied = live.find(({ spec }) => spec.emptyValue !== undefined);
    if (absent === undefined && emptied && this.edited) absent = emptied.spec.emptyValue;
    return () => {
      const parts = slices.flat();
      const value = overlay(base, parts, isIndexed);
      return withImplied(value === undefined ? absent : value, parts);
    };
  }

  get #implied(): unknown {
    this.watch();
    const implied = this.fields.find((field) => field.spec.implied !== undefined && field.kept)?.spec.implied;
    // A box that has been emptied stays empty.
    return implied === undefined || this.typed ? undefined : withImplied(implied, this.#parts);
  }

  get #parts(): Part[] {
    return this.partsOf(this.children?.values() ?? []);
  }

  /** What these children lay over the cell's own answer. One that holds just what was stored adds nothing. */
  partsOf(children: Iterable<Cell>): Part[] {
    const { stored } = this;
    const parts: Part[] = [];
    for (const child of children) {
      const value = child.#settled();
      if (value === undefined || this.rows || value !== own(stored, child.key!))
        parts.push([child.key!, value, value === undefined ? child.#implied : undefined]);
    }
    return parts;
  }

  read(): unknown {
    const value = this.#settled();
    return value === undefined ? this.#implied : value;
  }

  #settled(): unknown {
    try {
      return this.output;
    } catch {
      // The signals refuse a circle, such as two fields that each hide the other. There, the answer counts as it stands.
      void this.fields[0]?.form.revision.value;
      return this.stored;
    }
  }

  member(key: string): unknown {
    this.watch();
    if (this.rows && isList(this.stored) && !this.children)
      return this.#isDropped(this.#live) ? undefined : this.rows.member(key);
    return this.children?.get(key) ?? member(this.children && !this.rows ? this.stored : this.read(), key);
  }
}
