import { signal } from '@preact/signals-core';
import type { CheckedField } from '../../../definition/check.js';
import { asText, isRecord, own } from '../../../definition/data.js';
import { toRegExp } from '../../../definition/pattern.js';
import { Cell } from '../../cell.js';
import { FieldState } from '../../field-state.js';
import { error, type Issue } from '../../issue.js';
import { hasAnswer } from '../../rules/check-field.js';
import { interleave } from './matching.js';
import { handOn } from './memory.js';
import { Removals } from './removals.js';
import { answersAt, isBottomless, itemOf, keysBeside } from './shared.js';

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

class KeyField extends FieldState {
  override edit(value: unknown): void {
    (this.parent!.structure as Entries).rename(this, asText(value));
  }
}

/**
 * A map's operations. Its entries are the values under the keys that no other field binds, and its children are each entry's key and value.
 * While a typed key can't be used, the value stays under the last key that could.
 */
export class Entries {
  readonly item: CheckedField;
  readonly entries = signal<readonly FieldState[]>([]);
  readonly removals: Removals<{ key: KeyCell; index: number }>;
  readonly #keys = new WeakMap<FieldState, FieldState>();
  readonly #owner: Cell;
  readonly #claimed: ReadonlySet<string>;
  /** The values that the host has replaced since the entries were last listed. */
  readonly #replaced = new Set<Cell>();

  constructor(readonly field: FieldState) {
    this.item = itemOf(field);
    this.#owner = field.cell!;
    this.#claimed = keysBeside(field);
    const state = handOn(field, () => ({
      removals: this.removals,
      keys: this.entries.peek().map((entry) => this.#keyCell(entry)),
    }));
    this.removals = state?.removals ?? new Removals();
    this.#set(state?.keys.filter(({ entry }) => !entry.fields.length).map((key) => this.#entry(key)) ?? []);
  }

  load(isNew = false): void {
    const owner = this.#owner;
    const value = answersAt(owner);
    const old = this.entries.peek();
    const keys = (isRecord(value) && !isBottomless(owner) ? Object.keys(value) : []).filter(
      (key) => this.#fits(key) && !this.#claimed.has(key),
    );
    const isEdited = owner.edited;
    // New metadata, or a host's correction, leaves alone the entries that are being worked on and are not in the value yet.
    const isCorrection = isEdited && (isNew || !this.field.form.editing);
    if (isCorrection) this.#followRename(keys, value);
    const cells = keys.map((key) => owner.child(key));
    const present = new Set(cells);
    const kept = new Map(
      old
        .filter(({ cell }) => present.has(cell!) || (isCorrection && !this.#replaced.has(cell!)))
        .map((entry) => [entry.cell!, entry]),
    );
    for (const entry of old) if (!kept.has(entry.cell!)) this.#dispose(entry);
    if (!isCorrection) for (const [cell, entry] of kept) this.#keyCell(entry).load(String(cell.key));
    if (!isEdited) this.removals.clear();
    // The form's own undo may have brought an entry back already.
    const returned = new Set(isNew ? [] : cells.filter((cell) => !kept.has(cell)).map(({ key }) => key));
    this.removals.drop(({ key }) => returned.has(key.entry.key));
    this.#replaced.clear();
    this.#set(
      (isCorrection ? interleave([...kept.keys()], cells) : cells).flatMap(
        (cell) => kept.get(cell) ?? (cell.fields.length ? [] : this.#entry(new KeyCell(String(cell.key), cell))),
      ),
    );
  }

  /** Where one key has gone and one has come, as when a rename is undone, it is the same entry, and keeps its place and the focus. */
  #followRename(keys: readonly string[], value: unknown): void {
    const owner = this.#owner;
    const present = new Set(keys);
    const gone = this.entries.peek().filter(({ cell }) => this.#replaced.has(cell!) && !present.has(String(cell!.key)));
    const come = keys.filter((key) => !owner.children?.get(key)?.fields.length);
    if (gone.length !== 1 || come.length !== 1) return;
    const [entry, key] = [gone[0]!, come[0]!];
    const cell = entry.cell!;
    owner.children!.delete(String(cell.key));
    owner.children!.set((cell.key = key), cell);
    owner.changed();
    cell.patch(own(value, key));
    this.#keyCell(entry).load(key);
  }

  /** The field in which an entry's key is typed. */
  keyOf(entry: FieldState): FieldState {
    return this.#keys.get(entry)!;
  }

  can(operation: 'add' | 'remove' | 'undo'): boolean {
    const {
      spec: { lock, min = 0, max = Infinity },
      editable,
    } = this.field;
    const count = this.entries.value.length;
    if (operation === 'undo') return editable && count < +max && !!this.removals.last;
    return editable && !lock?.includes(operation) && (operation === 'add' ? count < +max : count > +min);
  }

  /** Returns the new entry, which is not in the value until it has a key. */
  add(): FieldState {
    return this.#insert(new KeyCell('', new Cell(undefined, this.#owner, '')), this.entries.peek().length);
  }

  rename(keyField: FieldState, key: string): void {
    this.field.form.change(this.#owner, () => {
      keyField.cell!.stored = key;
      this.#settleKeys();
    });
  }

  remove(entry: FieldState, name = ''): void {
    const entries = this.entries.peek();
    if (!entries.includes(entry)) return;
    this.removals.push({ key: this.#keyCell(entry), index: entries.indexOf(entry) }, name);
    this.field.form.change(this.#owner, () => {
      this.#set(entries.filter((other) => other !== entry));
      this.#dispose(entry);
      this.#rekey(entry.cell!, undefined);
      this.#settleKeys();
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

  #keyIssue(entry: FieldState): Issue | undefined {
    const key = this.#typedKey(entry);
    const cell = entry.cell!;
    if (this.#owner.find(key) === cell) return undefined;
    if (!key) return hasAnswer(cell.output) ? error('keyMissing') : undefined;
    return this.#fits(key) ? error('keyTaken', { key }) : error('keyPattern', { pattern: this.field.spec.keyPattern });
  }

  #fits(key: string): boolean {
    const { keyPattern } = this.field.spec;
    return !keyPattern || toRegExp(keyPattern).test(key);
  }

  #set(entries: readonly FieldState[]): void {
    this.entries.value = entries;
    this.field.children.value = entries.flatMap((entry) => [this.keyOf(entry), entry]);
  }

  #entry(key: KeyCell): FieldState {
    const { field } = this;
    const cell = key.entry;
    const entry = new FieldState(this.item, field.form, field, cell);
    const keyField = new KeyField({ type: 'text', label: field.spec.keyLabel }, field.form, field, key);
    const watcher = (): unknown => field.form.editing || this.#replaced.add(cell);
    (cell.watchers ??= new Set()).add(watcher);
    (entry.cleanups ??= []).push(() => cell.watchers!.delete(watcher));
    this.#keys.set(entry, keyField);
    keyField.checks = [() => [this.#keyIssue(entry) ?? []].flat()];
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
      entries.splice(index, 0, (entry = this.#entry(key)));
      this.#set(entries);
      this.#settleKeys();
    });
    return entry;
  }

  /** Gives each entry its typed key where that is free; one entry's move may free another's. */
  #settleKeys(): void {
    const owner = this.#owner;
    const isFree = (key: string): boolean => {
      const holder = owner.children?.get(key);
      const stored = owner.stored;
      return holder
        ? !holder.fields.length && holder.output === undefined
        : !(isRecord(stored) && Object.hasOwn(stored, key));
    };
    for (let moved = true; moved;) {
      moved = false;
      for (const entry of this.entries.peek()) {
        const key = this.#typedKey(entry);
        if (!key || !this.#fits(key) || !isFree(key)) continue;
        this.#rekey(entry.cell!, key);
        moved = true;
      }
    }
  }

  /** Moves a cell to another key, or to none, in the same position. */
  #rekey(cell: Cell, key: string | undefined): void {
    const owner = this.#owner;
    const from = owner.children?.get(String(cell.key)) === cell ? String(cell.key) : undefined;
    const moved = <T>(entries: Iterable<[string, T]>): [string, T][] =>
      [...entries].flatMap(([name, held]): [string, T][] =>
        name === from ? (key === undefined ? [] : [[key, held]]) : name === key ? [] : [[name, held]],
      );
    const stored = owner.stored;
    const members = isRecord(stored) ? moved(Object.entries(stored)) : [];
    owner.stored = members.length ? Object.fromEntries(members) : undefined;
    owner.children = new Map(moved(owner.children ?? []));
    if (key !== undefined) owner.children.set((cell.key = key), cell);
    owner.changed();
  }
}
