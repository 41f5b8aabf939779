import { effect, signal, untracked } from '@preact/signals-core';
import type { FieldState } from '../../field-state.js';
import type { Task } from '../../form-model.js';
import { error, type Issue } from '../../issue.js';
import { aboutFile, entriesOf } from './file-info.js';
import { checkFile } from './limits.js';

/** As many bytes as fit a call's arguments, and a multiple of 3, so that the pieces of base64 join up. */
const PIECE = 3 * 8192;

async function toDataUrl(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let text = `data:${file.type || 'application/octet-stream'};name=${encodeURIComponent(file.name)};base64,`;
  for (let start = 0; start < bytes.length; start += PIECE)
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + PIECE)));
  return text;
}

const isSame = (a: unknown, b: unknown): boolean =>
  a === b ||
  (a instanceof File &&
    b instanceof File &&
    a.name === b.name &&
    a.size === b.size &&
    a.lastModified === b.lastModified);

const refusals = new WeakSet<Issue>();

/** Takes the files that a person picks into a field. Those that it refuses become notes, which go with the next edit. */
export class Intake implements Task {
  static readonly of = new WeakMap<FieldState, Intake>();
  readonly #pending = signal<Promise<unknown> | undefined>(undefined);
  /** Counts the records loaded, so that a file read for one never lands in the next. */
  #loads = 0;

  constructor(readonly field: FieldState) {
    const { form } = field;
    const watchers = (field.cell!.watchers ??= new Set());
    const watch = (): void => void (form.editing || this.#loads++);
    const end = (): void => void (form.tasks.delete(this), watchers.delete(watch));
    Intake.of.set(field, this);
    watchers.add(watch);
    form.tasks.add(this);
    // Nobody could dismiss a refusal at a field that is locked.
    const stop = effect(() => void (this.hasRefused && !field.editable && untracked(() => this.dismiss())));
    // New metadata must not let a submit overtake a file that is still being read.
    (field.cleanups ??= []).push(stop, () => void (this.#pending.peek()?.then(end) ?? end()));
  }

  get pending(): Promise<unknown> | undefined {
    return this.#pending.value;
  }

  get hasRefused(): boolean {
    return this.field.form.notes.on(this.field).some((issue) => refusals.has(issue));
  }

  /** The most files that the field holds. With room for one, a new file replaces the old. */
  get room(): number {
    const { multiple, max = Infinity } = this.field.spec;
    return multiple ? +max : 1;
  }

  /** Resolves with the number of files that were taken. Browsers pass a dropped folder off as a file, so those are named apart. */
  async add(files: readonly File[], folders: readonly string[] = []): Promise<number> {
    const { spec } = this.field;
    const verdicts = files.map((file) =>
      folders.includes(file.name) ? error('fileFolder', { name: file.name }) : checkFile(aboutFile(file)!, spec),
    );
    const fit = files.filter((_, index) => !verdicts[index]);
    const refused = verdicts.filter((issue) => !!issue);
    if (spec.valueFormat !== 'data-url') return this.#take(fit, refused);

    const loads = this.#loads;
    const reading = fit.map((file) =>
      toDataUrl(file).catch(() => void refused.push(error('fileRead', { name: file.name }))),
    );
    // After those picked earlier, however long each takes.
    const work: Promise<number> = Promise.all([Promise.all(reading), this.#pending.peek()])
      .then(([read]) =>
        loads === this.#loads
          ? this.#take(
              read.filter((entry) => entry),
              refused,
            )
          : 0,
      )
      .finally(() => this.#pending.peek() === work && (this.#pending.value = undefined));
    return (this.#pending.value = work);
  }

  remove(index: number): void {
    this.#store(entriesOf(this.field.value).toSpliced(index, 1));
  }

  dismiss(): void {
    this.field.form.notes.keep(({ cell, issue }) => cell !== this.field.cell || !refusals.has(issue));
  }

  #take(picked: unknown[], refused: Issue[]): number {
    const { field, room } = this;
    const kept = room === 1 ? [] : entriesOf(field.value);
    const fresh = picked.filter((entry) => !kept.some((other) => isSame(entry, other)));
    for (const extra of fresh.splice(Math.max(room - kept.length, 0)))
      refused.push(error('fileCount', { name: aboutFile(extra)!.name, count: room }));
    this.dismiss();
    if (fresh.length) this.#store([...kept, ...fresh]);
    const { all } = field.form.notes;
    for (const issue of refused) refusals.add(issue);
    if (refused.length)
      all.value = [...all.peek(), ...refused.map((issue) => ({ cell: field.cell!, rest: '', issue }))];
    return fresh.length;
  }

  #store(entries: unknown[]): void {
    this.field.edit(this.field.spec.multiple ? entries : entries[0]);
  }
}
