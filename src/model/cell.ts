/**
 * The answers of a form, as a tree of cells that has the shape of its value.
 *
 * A cell keeps what was loaded or entered at its place (`stored`), and works out what the form gives for that place
 * (`output`): the stored value, with the outputs of the cells below laid over it. Nothing is changed in place, so keys
 * that no field binds pass through untouched, and parts that did not change keep their identity.
 *
 *     root      stored { id: 7, post: { town: 'Ely' } }   output { id: 7, post: { town: 'Bath' } }
 *     └ post    stored { town: 'Ely' }                    output { town: 'Bath' }
 *       └ town  stored 'Bath', after an edit              output 'Bath'
 *
 * Defaults, computed results and the hiding of answers only ever show in `output`. They are never stored, which is why
 * a hidden answer comes back with its field.
 */
import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { equal, isEmpty, isList, isRecord, own, toPointer, type Data } from '../definition/data.js';
import { dependOn } from './depend-on.js';
import { member, Place } from './expression/evaluate.js';
import type { FieldState } from './field-state.js';
import type { Issue } from './issue.js';
import { overlay, withImplied, type Part } from './overlay.js';

/** The text in a control, where the value alone doesn't tell it: `1.50` for 1.5, or a lone `-` for no value. */
export interface Typed {
  text: string;
  /** Why the text gives no value. */
  issue?: Issue;
}

/** With the type of the field that it was typed in, as new metadata may bind another type to the cell. */
type TypedIn = Typed & { type: string };

/** Hands a part of a new value to the cell that holds that part. */
export type PassDown = (cell: Cell, part: unknown) => void;

/** The cells of a list's rows. The structure feature supplies them, so that a form with no list loads none of it. */
export interface Rows {
  readonly cells: ReadonlySignal<readonly Cell[]>;
  /** Takes a new array. A row that stays is handed its item through `passDown`. */
  load(value: unknown, passDown: PassDown): void;
  /** `base` with the outputs of the rows as its items. */
  compose(base: unknown): unknown;
  /** For an expression: a row, the length, or that member of each row. */
  member(key: string): unknown;
  /** The row that stands at this index of the value. */
  find(index: string): Cell | undefined;
  indexOf(cell: Cell): number | undefined;
}

const NO_FIELDS: readonly FieldState[] = [];
const isPlain = (field: FieldState): boolean => field.isPlain;
const isKept = (field: FieldState): boolean => field.kept;

/** The latest version of any cell. With one counter, a cell gets a new version without reading its old one. */
let latestVersion = 0;

/** Bound to its cell, as a closure in `output` would cost an allocation on each read. */
function buildOutput(this: Cell): unknown {
  return this.capture()();
}

/**
 * One place in the value. Cells hold the answers and outlive the fields that are bound to them,
 * so two fields can share one, and new metadata loses nothing.
 */
export class Cell extends Place {
  /** The fields that are bound to it. Whoever changes this, `children` or `rows` calls `changed()`. */
  fields: readonly FieldState[] = NO_FIELDS;
  /** The cells one key down. There is one only where a field has asked for it. */
  children?: Map<string, Cell>;
  rows?: Rows;
  /** Its answer was hidden when new metadata took its last field away, and so stays out of the value. */
  retired = false;
  /** Set by a server where a client has sent nothing, and nothing may stand in for that. */
  declare isLeftOut?: boolean;
  #storeListeners?: Set<() => void>;
  #stored: unknown;
  #edited = false;
  #typed?: TypedIn;
  // A form has thousands of cells. So one signal stands for all of the above, and none is made before it is read.
  #version?: Signal<number>;
  #shown?: Signal<boolean>;
  #output?: ReadonlySignal<unknown>;

  /** The root and the rows of a list have no key. */
  constructor(
    value: unknown,
    readonly parent?: Cell,
    public key?: string | number,
  ) {
    super();
    this.#stored = value;
  }

  /** Reads the cell's version, and so depends on its own answer and on which fields, children and rows it has. */
  watch(): number {
    this.#version ??= signal(0);
    return this.#version.value;
  }

  /** Wakes all that have called `watch()`. */
  changed(): void {
    if (this.#version) this.#version.value = ++latestVersion;
  }

  /** What was loaded or entered here. Cells below this one overrule their own parts of it. */
  get stored(): unknown {
    this.watch();
    return this.#stored;
  }

  set stored(value: unknown) {
    if (value === this.#stored) return;
    this.#stored = value;
    this.changed();
  }

  /** Whether a person has edited this cell or one below it. It keeps an emptied field's default from coming back. */
  get edited(): boolean {
    this.watch();
    return this.#edited;
  }

  set edited(isEdited: boolean) {
    if (isEdited === this.#edited) return;
    this.#edited = isEdited;
    this.changed();
  }

  /** Sets `edited` here and on every cell above. */
  markEdited(): void {
    this.edited = true;
    this.parent?.markEdited();
  }

  /** Takes `edited` back, here and on the groups above in which nothing else is edited. */
  unmarkEdited(): void {
    this.edited = false;
    const { parent } = this;
    if (parent?.key === undefined) return;
    // A row, a branch or an entry may be there by an edit that left no answer. Choosing a branch stores an object.
    if (parent.fields.some(({ structure, spec }) => structure && (!spec.branches || parent.stored))) return;
    if (![...(parent.children?.values() ?? [])].some((child) => child.edited)) parent.unmarkEdited();
  }

  get typed(): TypedIn | undefined {
    this.watch();
    return this.#typed;
  }

  set typed(typed: TypedIn | undefined) {
    if (typed === this.#typed) return;
    this.#typed = typed;
    this.changed();
  }

  /** Whether its issues are shown. They are held back until a person leaves the field or submits. */
  get shown(): boolean {
    this.#shown ??= signal(false);
    return this.#shown.value;
  }

  set shown(isShown: boolean) {
    this.#shown ??= signal(false);
    this.#shown.value = isShown;
  }

  // Finding cells

  /** The cell one key down, which is made if there is none. */
  child(key: string | number): Cell {
    let child = this.children?.get(String(key));
    if (!child) {
      child = new Cell(own(this.#stored, key), this, key);
      this.children ??= new Map();
      this.children.set(String(key), child);
      this.changed();
    }
    return child;
  }

  /** The cell one key down, if there is one. */
  find(key: string): Cell | undefined {
    this.watch();
    return this.children?.get(key) ?? this.rows?.find(key);
  }

  /** Whether this is that cell, or one below it. */
  isWithin(outer: Cell): boolean {
    return this === outer || !!this.parent?.isWithin(outer);
  }

  /** The JSON Pointer of its place. Undefined once the cell, or one above it, has been removed. */
  get pointer(): string | undefined {
    const { parent } = this;
    if (!parent) return '';
    const key = parent.#keyOf(this);
    const above = parent.pointer;
    return key === undefined || above === undefined ? undefined : above + toPointer(key);
  }

  #keyOf(cell: Cell): string | number | undefined {
    this.watch();
    if (cell.key === undefined) return this.rows?.indexOf(cell);
    return this.children?.get(String(cell.key)) === cell ? cell.key : undefined;
  }

  // Taking a value in

  /** Replaces all that is here and below. Unless it is an edit, issues are held back again and defaults return. */
  load(value: unknown, edited = false): void {
    // A structure's default is stored, so that it has rows and children. Other defaults are worked out in `#base`.
    if (value === undefined && !edited && !this.#isInSealed) {
      value = this.fields.find((field) => field.kind === 'structure')?.spec.default;
    }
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

  /** Calls `listener` whenever `load` or `patch` has stored a value here. Returns the function that stops it. */
  onStore(listener: () => void): () => void {
    this.#storeListeners ??= new Set();
    this.#storeListeners.add(listener);
    return () => this.#storeListeners!.delete(listener);
  }

  #store(value: unknown, passDown: PassDown): void {
    this.stored = value;
    this.typed = undefined;
    if (this.retired) this.changed();
    this.retired = false;
    this.children?.forEach((child, key) => passDown(child, own(value, key)));
    this.rows?.load(value, passDown);
    const listeners = this.#storeListeners;
    if (!listeners) return;
    // A listener may make and dispose of fields, and so add and remove listeners.
    for (const listener of [...listeners]) if (listeners.has(listener)) listener();
  }

  /** Whether a value is the object, or for indexes the array, that the children can be put into. */
  isShaped(value: unknown): value is Data {
    return isRecord(value) || (isList(value) && this.#isIndexed);
  }

  get #isIndexed(): boolean {
    return !!this.rows || typeof this.children?.values().next().value?.key === 'number';
  }

  /**
   * Whether a record put something here or above that can hold no members, such as `null`. That is not the same as an
   * absent object, so defaults and computed fields don't write into it until a person does.
   */
  get #isSealed(): boolean {
    const { stored } = this;
    if (this.edited) return false;
    return stored === undefined ? this.#isInSealed : !this.isShaped(stored);
  }

  get #isInSealed(): boolean {
    return !!this.parent && this.parent.#isSealed;
  }

  // Giving the value out

  /** The cell's part of the form's value. */
  get output(): unknown {
    if (!this.#output) {
      // Most cells give just what they store, and need no signal of their own for that.
      if (!this.children && !this.rows && !this.retired && this.fields.every(isPlain)) return this.stored;
      this.#output = computed(buildOutput.bind(this));
    }
    return this.#output.value;
  }

  /**
   * Reads all that the output depends on, and returns a function that builds the output of this moment, however much
   * later it is called. The root is given `readSlices`, which has the parts of its many children ready.
   */
  capture(readSlices?: () => Part[][]): () => unknown {
    const kept = this.#keptFields;
    const isDropped = this.#isDropped(kept);
    let base = isDropped ? undefined : this.#base(kept);
    if (isDropped || kept.some(({ spec }) => spec.compute)) return () => base;
    if (this.rows) base = this.rows.compose(base);
    const isIndexed = this.#isIndexed;
    const slices = readSlices?.() ?? [this.#parts];
    const whenEmpty = this.#outputWhenEmpty(kept);
    return () => {
      const parts = slices.flat();
      const value = overlay(base, parts, isIndexed);
      return withImplied(value === undefined ? whenEmpty : value, parts);
    };
  }

  /** The fields that keep the answer in the value. */
  get #keptFields(): readonly FieldState[] {
    this.watch();
    return this.fields.every(isKept) ? this.fields : this.fields.filter(isKept);
  }

  /** Whether conditions take the answer out of the value. */
  #isDropped(kept: readonly FieldState[]): boolean {
    return this.fields.length ? !kept.length : this.retired;
  }

  /** The answer here, before rows and children are laid over it: a computed result, what is stored, or a default. */
  #base(kept: readonly FieldState[]): unknown {
    const computing = kept.find(({ spec }) => spec.compute && !spec.fault);
    if (computing && !this.#isInSealed) return computing.derive(computing.spec.compute!);
    const { stored } = this;
    if (stored !== undefined || this.edited || this.#isSealed) return stored;
    return kept.map((field) => field.default).find((value) => value !== undefined);
  }

  /** What stands in the value while there is no answer here or below. Mostly that is nothing. */
  #outputWhenEmpty(kept: readonly FieldState[]): unknown {
    if (this.key === undefined && kept.length) {
      // The record, and each row of fields, is there even with no answers.
      if (kept.every(({ spec }) => spec.type === 'group')) return this.#isIndexed ? [] : {};
      const implied = this.#implied;
      if (implied !== undefined) return implied;
    }
    if (!this.edited || this.isLeftOut) return undefined;
    const withEmptyValue = kept.find(({ spec }) => spec.emptyValue !== undefined);
    if (withEmptyValue) return withEmptyValue.spec.emptyValue;
    // A control stores this when it is emptied. A structure is emptied part by part.
    return kept.find(({ kind }) => kind === 'structure')?.emptied;
  }

  /** What a field's `implied` puts in the place of a missing answer. */
  get #implied(): unknown {
    this.watch();
    const implied = this.fields.find((field) => field.spec.implied !== undefined && field.kept)?.spec.implied;
    // A box that has been emptied stays empty.
    return implied === undefined || (this.typed && this.edited) ? undefined : withImplied(implied, this.#parts);
  }

  get #parts(): Part[] {
    return this.partsOf(this.children?.values() ?? []);
  }

  /** What these children lay over the cell's own answer. One that holds just what was stored adds nothing. */
  partsOf(children: Iterable<Cell>): Part[] {
    const { stored } = this;
    const parts: Part[] = [];
    for (const child of children) {
      const key = child.key!;
      const value = child.#outputOrStored();
      if (value === undefined) parts.push({ key, value, implied: child.#implied });
      else if (this.rows || value !== own(stored, key)) parts.push({ key, value, implied: undefined });
    }
    return parts;
  }

  /** Signals throw on a circle, such as two fields that each hide the other. There, the stored answer counts. */
  #outputOrStored(): unknown {
    try {
      return this.output;
    } catch {
      // The read that failed has subscribed to nothing, so look again after any change.
      const form = this.fields[0]?.form;
      if (form) dependOn(form.revision);
      return this.stored;
    }
  }

  /** The answer in its stored spelling: the output, or else what is implied. */
  read(): unknown {
    const value = this.#outputOrStored();
    return value === undefined ? this.#implied : value;
  }

  override decoded(): unknown {
    const value = this.read();
    const [field] = this.fields;
    return field ? field.decode(value) : value;
  }

  /** One key down, for an expression. It gives a cell where it can, so that the reader depends on that alone. */
  member(key: string): unknown {
    this.watch();
    if (this.rows && isList(this.stored) && !this.children) {
      return this.#isDropped(this.#keptFields) ? undefined : this.rows.member(key);
    }
    const child = this.children?.get(key);
    if (child) return child;
    // No field binds this key, so it is as it was stored, whatever the other children hold.
    return member(this.children && !this.rows ? this.stored : this.decoded(), key);
  }
}
