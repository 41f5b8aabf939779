/** How picked files get into a field: they are checked, counted and, for `data-url`, read. */
import { effect, signal, untracked } from '@preact/signals-core';
import type { FieldState } from '../../field-state.js';
import type { Task } from '../../form-model.js';
import { error, type Issue } from '../../issue.js';
import { aboutFile, entriesOf } from './file-info.js';
import { checkFile } from './limits.js';
import { addTask } from '../../tasks.js';

/** As many bytes as fit a call's arguments, and a multiple of 3, so that the pieces of base64 join up. */
const PIECE_BYTES = 3 * 8192;

/** A file as text that holds its type, its name and its content. */
export async function toDataUrl(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let text = `data:${file.type || 'application/octet-stream'};name=${encodeURIComponent(file.name)};base64,`;
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + PIECE_BYTES)));
  }
  return text;
}

function isSameFile(a: unknown, b: unknown): boolean {
  if (!(a instanceof File && b instanceof File)) return a === b;
  return a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
}

/** Tells the notes about refused files from other notes. */
const refusals = new WeakSet<Issue>();

/**
 * Takes the files that a person picks into a field. Those that it refuses become notes, which go with the next edit.
 */
export class Intake implements Task {
  /** The intake of each file field. */
  static readonly of = new WeakMap<FieldState, Intake>();
  readonly #pending = signal<Promise<unknown> | undefined>(undefined);
  /** Counts the records loaded, so that a file read for one never lands in the next. */
  #loads = 0;

  constructor(readonly field: FieldState) {
    const { form } = field;
    Intake.of.set(field, this);
    const stopCounting = field.cell!.onStore(() => {
      if (!form.editing) this.#loads++;
    });
    addTask(this);
    // Nobody could dismiss a refusal at a field that is locked.
    const stopDismissing = effect(() => {
      if (this.hasRefused && !field.editable) untracked(() => this.dismiss());
    });
    const end = (): void => {
      form.tasks.delete(this);
      stopCounting();
    };
    field.onDispose(() => {
      stopDismissing();
      // New metadata must not let a submit overtake a file that is still being read.
      const reading = this.#pending.peek();
      if (reading) void reading.then(end);
      else end();
    });
  }

  get pending(): Promise<unknown> | undefined {
    return this.#pending.value;
  }

  /** Whether the field shows a note about a refused file. */
  get hasRefused(): boolean {
    return this.field.form.notes.on(this.field).some((issue) => refusals.has(issue));
  }

  /** The most files that the field holds. With room for one, a new file replaces the old. */
  get room(): number {
    const { multiple, max = Infinity } = this.field.spec;
    return multiple ? Number(max) : 1;
  }

  /**
   * Resolves with the number of files that were taken. Browsers pass a dropped folder off as a file, so those are named
   * apart.
   */
  async add(files: readonly File[], folders: readonly string[] = []): Promise<number> {
    const { spec } = this.field;
    const verdicts = files.map((file) =>
      folders.includes(file.name) ? error('fileFolder', { name: file.name }) : checkFile(aboutFile(file)!, spec),
    );
    const fit = files.filter((_, index) => !verdicts[index]);
    const refused = verdicts.filter((issue) => !!issue);
    return spec.valueFormat === 'data-url' ? this.#readAndTake(fit, refused) : this.#take(fit, refused);
  }

  #readAndTake(files: File[], refused: Issue[]): Promise<number> {
    const loads = this.#loads;
    const read = (file: File): Promise<string | undefined> =>
      toDataUrl(file).catch(() => {
        refused.push(error('fileRead', { name: file.name }));
        return undefined;
      });
    // Files are taken after those that were picked earlier, however long each takes to read.
    const work: Promise<number> = Promise.all([Promise.all(files.map(read)), this.#pending.peek()])
      .then(([results]) => {
        const urls = results.filter((url) => url);
        return loads === this.#loads ? this.#take(urls, refused) : 0;
      })
      .finally(() => {
        if (this.#pending.peek() === work) this.#pending.value = undefined;
      });
    this.#pending.value = work;
    return work;
  }

  remove(index: number): void {
    this.#store(entriesOf(this.field.value).toSpliced(index, 1));
  }

  /** Takes the notes about refused files away. */
  dismiss(): void {
    this.field.form.notes.keep(({ cell, issue }) => cell !== this.field.cell || !refusals.has(issue));
  }

  /** Adds the entries that are new and have room, and shows why others were refused. Returns how many it added. */
  #take(picked: unknown[], refused: Issue[]): number {
    const { field, room } = this;
    const kept = room === 1 ? [] : entriesOf(field.value);
    const fresh = picked.filter((entry) => !kept.some((other) => isSameFile(entry, other)));
    for (const extra of fresh.splice(Math.max(room - kept.length, 0))) {
      refused.push(error('fileCount', { name: aboutFile(extra)!.name, count: room }));
    }
    this.dismiss();
    if (fresh.length) this.#store([...kept, ...fresh]);
    const { all } = field.form.notes;
    for (const issue of refused) refusals.add(issue);
    if (refused.length) {
      all.value = [...all.peek(), ...refused.map((issue) => ({ cell: field.cell!, rest: '', issue }))];
    }
    return fresh.length;
  }

  #store(entries: unknown[]): void {
    this.field.edit(this.field.spec.multiple ? entries : entries[0]);
  }
}
