/** The structure of a `map`: an object whose keys a person types. */
import { signal } from '@preact/signals-core';
import type { CheckedField } from '../../../definition/check.js';
import { asText, isRecord, own } from '../../../definition/data.js';
import { toRegExp } from '../../../definition/pattern.js';
import { Cell } from '../../cell.js';
import { FieldState } from '../../field-state.js';
import { error, isError, type Issue } from '../../issue.js';
import { hasAnswer } from '../../rules/check-field.js';
import { assignKeys, heldKey, moveEntries } from './map-keys.js';
import { interleave } from './matching.js';
import { handOn } from './memory.js';
import { Removals } from './removals.js';
import {
  answersAt,
  hasRoom,
  hasSpare,
  holdsNothing,
  isBottomless,
  itemOf,
  keysBeside,
  untickedValue,
} from './shared.js';

/** Holds a key as it is typed. It is no part of the value, and its errors are at the place of its entry. */
class KeyCell extends Cell {
  constructor(
    key: string,
    readonly entry: Cell,
  ) {
    super(key, entry.parent);
  }

  override get pointer(): string | undefined {
    return this.entry.pointer;
  }
}

/** The box of a key. What is typed into it renames its entry. */
class KeyField extends FieldState {
  override edit(value: unknown): void {
    (this.parent!.structure as Entries).rename(this, asText(value));
  }
}

/** What an entry holds that has a key and no answer, where its type has such a value. */
function valueOfKeyAlone(entry: FieldState): unknown {
  const { spec, type } = entry;
  if (spec.implied !== undefined) return spec.implied;
  if (!type.holdsKeys) return untickedValue(spec, entry);
  return entry.inputs.some((inner) => inner.required && inner.editable) ? undefined : {};
}

/**
 * A map's operations. Its entries are the values under the keys that no other field binds, and its children are each
 * entry's key and value.
 * While a typed key can't be used, the value stays under the last key that could, until another entry takes that.
 */
export class Entries {
  readonly item: CheckedField;
  /** The field of each entry's value. */
  readonly entries = signal<readonly FieldState[]>([]);
  readonly removals: Removals<{ key: KeyCell; index: number }>;
  readonly #keyFields = new WeakMap<FieldState, FieldState>();
  readonly #owner: Cell;
  /** The keys that other fields bind. */
  readonly #claimed: ReadonlySet<string>;
  /** The values that the host has replaced since the entries were last listed. */
  readonly #replaced = new Set<Cell>();
  /** How the record held a map with no entries, such as `{}`. Removing all that were added brings that back. */
  #loadedEmpty?: { value: unknown };

  constructor(readonly field: FieldState) {
    this.item = itemOf(field);
    this.#owner = field.cell!;
    this.#claimed = keysBeside(field);
    const state = handOn(field, () => ({
      removals: this.removals,
      loadedEmpty: this.#loadedEmpty,
      keys: this.entries.peek().map((entry) => this.#keyCell(entry)),
    }));
    this.removals = state?.removals ?? new Removals();
    this.#loadedEmpty = state?.loadedEmpty;
    const unbound = state?.keys.filter(({ entry }) => !entry.fields.length) ?? [];
    this.#setEntries(unbound.map((key) => this.#makeEntry(key)));
  }

  /** Brings the entries in line with the value. `isNew` is set on the first call. */
  load(isNew = false): void {
    const owner = this.#owner;
    const value = answersAt(owner);
    const allKeys = isRecord(value) && !isBottomless(owner) ? Object.keys(value) : [];
    const keys = allKeys.filter((key) => this.#fitsPattern(key) && !this.#claimed.has(key));
    const isEdited = owner.edited;
    // New metadata, or a host's correction, leaves alone the entries that are being worked on and are not in the value
    // yet.
    const isCorrection = isEdited && (isNew || !this.field.form.editing);
    if (isCorrection) this.#followRename(keys, value);
    const cells = keys.map((key) => owner.child(key));
    const kept = this.#keepEntries(new Set(cells), isCorrection);
    if (!isCorrection) {
      for (const [cell, entry] of kept) this.#keyCell(entry).load(String(cell.key));
    }

    if (!isEdited) {
      this.removals.clear();
      this.#loadedEmpty = holdsNothing(value) ? { value } : undefined;
    }
    // The form's own undo may have brought an entry back already.
    const returned = new Set(isNew ? [] : cells.filter((cell) => !kept.has(cell)).map(({ key }) => key));
    this.removals.drop(({ key }) => returned.has(key.entry.key));
    this.#replaced.clear();

    const inOrder = isCorrection ? interleave([...kept.keys()], cells) : cells;
    this.#setEntries(inOrder.flatMap((cell) => kept.get(cell) ?? this.#entryIfUnbound(cell) ?? []));
  }

  /** Disposes of the entries that the new value has done away with, and returns the others by their cells. */
  #keepEntries(present: ReadonlySet<Cell>, isCorrection: boolean): Map<Cell, FieldState> {
    const kept = new Map<Cell, FieldState>();
    for (const entry of this.entries.peek()) {
      const cell = entry.cell!;
      if (present.has(cell) || (isCorrection && !this.#replaced.has(cell))) kept.set(cell, entry);
      else this.#dispose(entry);
    }
    return kept;
  }

  #entryIfUnbound(cell: Cell): FieldState | undefined {
    return cell.fields.length ? undefined : this.#makeEntry(new KeyCell(String(cell.key), cell));
  }

  /**
   * Where one key has gone and one has come, as when a rename is undone, it is the same entry, and keeps its place and
   * the focus.
   */
  #followRename(keys: readonly string[], value: unknown): void {
    const owner = this.#owner;
    const present = new Set(keys);
    const gone = this.entries.peek().filter(({ cell }) => this.#replaced.has(cell!) && !present.has(String(cell!.key)));
    const come = keys.filter((key) => !owner.children?.get(key)?.fields.length);
    if (gone.length !== 1 || come.length !== 1) return;
    const entry = gone[0]!;
    const key = come[0]!;
    const cell = entry.cell!;
    owner.children!.delete(String(cell.key));
    cell.key = key;
    owner.children!.set(key, cell);
    owner.changed();
    cell.patch(own(value, key));
    this.#keyCell(entry).load(key);
  }

  /** The field in which an entry's key is typed. */
  keyOf(entry: FieldState): FieldState {
    return this.#keyFields.get(entry)!;
  }

  /** Whether the definition and the map's limits allow an operation now. */
  can(operation: 'add' | 'remove' | 'undo'): boolean {
    const { spec, editable } = this.field;
    const count = this.entries.value.length;
    if (operation === 'undo') return editable && hasRoom(spec, count) && !!this.removals.last;
    if (!editable || spec.lock?.includes(operation)) return false;
    if (operation === 'add') return hasRoom(spec, count);
    // An optional map that began empty can always be emptied again.
    return hasSpare(spec, count) || (!!this.#loadedEmpty && !this.field.required);
  }

  /** Returns the new entry, which is not in the value until it has a key. */
  add(): FieldState {
    return this.#insert(new KeyCell('', new Cell(undefined, this.#owner, '')), this.entries.peek().length);
  }

  /** Takes what a person has typed as a key. The value moves there once that key can be used. */
  rename(keyField: FieldState, key: string): void {
    this.field.form.change(this.#owner, () => {
      keyField.cell!.stored = key;
      this.#settleKeys();
    });
  }

  /** `name` is what the offer to undo calls the entry. */
  remove(entry: FieldState, name = ''): void {
    const entries = this.entries.peek();
    if (!entries.includes(entry)) return;
    this.removals.push({ key: this.#keyCell(entry), index: entries.indexOf(entry) }, name);
    this.field.form.change(this.#owner, () => {
      this.#setEntries(entries.filter((other) => other !== entry));
      this.#dispose(entry);
      this.#settleKeys(entry.cell);
    });
  }

  /** Puts the entry that was last removed back. */
  undo(): FieldState | undefined {
    const removed = this.removals.pop();
    return removed && this.#insert(removed.key, removed.index);
  }

  #keyCell(entry: FieldState): KeyCell {
    return this.keyOf(entry).cell as KeyCell;
  }

  #typedKey(entry: FieldState): string {
    return this.#keyCell(entry).stored as string;
  }

  /** Why an entry is not under the key that is typed for it. */
  #keyIssue(entry: FieldState): Issue | undefined {
    const key = this.#typedKey(entry);
    const cell = entry.cell!;
    if (this.#owner.find(key) === cell) return undefined;
    if (!key) {
      const isUnderOldKey = heldKey(this.#owner, cell) !== undefined && cell.output !== undefined;
      return isUnderOldKey || hasAnswer(cell.output) ? error('keyMissing') : undefined;
    }
    return this.#fitsPattern(key)
      ? error('keyTaken', { key })
      : error('keyPattern', { pattern: this.field.spec.keyPattern });
  }

  /** An entry with a key and no answer is not in the value, which must not go unnoticed. */
  #valueIssues(entry: FieldState, found: readonly Issue[]): Issue[] {
    if (entry.cell!.output !== undefined || !this.#typedKey(entry) || found.some(isError)) return [];
    const isSaidInside = entry.inputs.some((inner) => inner !== entry && inner.issues.some(isError));
    return isSaidInside ? [] : [error('valueMissing')];
  }

  #fitsPattern(key: string): boolean {
    const { keyPattern } = this.field.spec;
    return !keyPattern || toRegExp(keyPattern).test(key);
  }

  #setEntries(entries: readonly FieldState[]): void {
    this.entries.value = entries;
    this.field.children.value = entries.flatMap((entry) => [this.keyOf(entry), entry]);
  }

  #makeEntry(key: KeyCell): FieldState {
    const { field } = this;
    const cell = key.entry;
    const entry = new FieldState(this.item, field.form, field, cell);
    const keyField = new KeyField({ type: 'text', label: field.spec.keyLabel }, field.form, field, key);
    const noteReplacement = (): void => {
      if (!field.form.editing) this.#replaced.add(cell);
    };
    entry.onDispose(cell.onStore(noteReplacement));
    this.#keyFields.set(entry, keyField);
    keyField.checks = [() => [this.#keyIssue(entry) ?? []].flat()];
    entry.addCheck((found) => this.#valueIssues(entry, found));
    return entry;
  }

  #dispose(entry: FieldState): void {
    this.keyOf(entry).dispose();
    entry.dispose();
  }

  #insert(key: KeyCell, index: number): FieldState {
    let entry!: FieldState;
    this.field.form.change(this.#owner, () => {
      const entries = [...this.entries.peek()];
      entry = this.#makeEntry(key);
      entries.splice(index, 0, entry);
      this.#setEntries(entries);
      this.#settleKeys();
    });
    return entry;
  }

  /** What a map with no entries stores. One with a default must not be absent, or that would fill it when reopened. */
  get #emptyValue(): unknown {
    if (this.#loadedEmpty) return this.#loadedEmpty.value;
    return this.field.emptied === undefined ? undefined : {};
  }

  /** Gives each entry its typed key where that is free. `removed` is the cell of an entry that has just gone. */
  #settleKeys(removed?: Cell): void {
    const owner = this.#owner;
    const entries = this.entries.peek();
    const usableKey = (entry: FieldState): string | undefined => {
      const key = this.#typedKey(entry);
      return this.#fitsPattern(key) ? key : undefined;
    };
    const cells = new Set(entries.map(({ cell }) => cell!).concat(removed ?? []));
    const keys = assignKeys(owner, cells, new Map(entries.map((entry) => [entry.cell!, usableKey(entry)])));
    const moving = entries.filter(({ cell }) => keys.get(cell!) !== heldKey(owner, cell!));
    if (!moving.length && !removed) return;
    for (const entry of moving) {
      const cell = entry.cell!;
      if (keys.has(cell) && cell.output === undefined && !cell.typed?.issue) cell.stored = valueOfKeyAlone(entry);
    }
    const members = moveEntries(owner, cells, keys);
    owner.stored = members.length ? Object.fromEntries(members) : this.#emptyValue;
  }
}
