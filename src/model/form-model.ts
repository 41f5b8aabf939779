import { batch, computed, signal, untracked } from '@preact/signals-core';
import { copy, equal } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { Option, ValidateOn } from '../definition/types.js';
import { Cell } from './cell.js';
import type { Compiled } from './compile.js';
import { FieldState } from './field-state.js';
import { findingsAt, type Finding } from './findings.js';
import { History, type Snapshot } from './history.js';
import { inSlices } from './in-slices.js';
import { isError, type Issue } from './issue.js';
import { locate, Notes, type Note } from './notes.js';

export type Validity = 'valid' | 'pending' | 'invalidHidden' | 'invalidShown';

export interface SourceRequest {
  /** What was typed to search; empty for the whole list. */
  query: string;
  params: Record<string, unknown>;
  signal: AbortSignal;
  /** From 1. A later page is asked for only after a reply with `more`. */
  page: number;
  /** Set when the form asks for the labels of answers that no reply has held yet. */
  values?: unknown[];
}

export type SourceReply = readonly (Option | unknown)[] | { options: readonly (Option | unknown)[]; more?: boolean };
export type OptionSource = (request: SourceRequest) => SourceReply | Promise<SourceReply>;
export type Validator = (
  value: unknown,
  more: { values: unknown; signal: AbortSignal },
) => string | undefined | Promise<string | undefined>;

/** Slow work of one field, which validation waits for. */
export interface Task {
  readonly field: FieldState;
  /** The work that is under way, if any. Reactive. */
  readonly pending: Promise<unknown> | undefined;
  /** Validation is starting. */
  run?(): void;
  /** Something else has been edited. */
  edited?(cell: Cell): void;
}

/** The live state of one form. It holds no DOM. */
export class FormModel {
  readonly root = new Cell(undefined);
  readonly notes = new Notes();
  readonly context = signal<unknown>(undefined);
  readonly sources = signal<Record<string, OptionSource> | undefined>(undefined);
  readonly validators = signal<Record<string, Validator> | undefined>(undefined);
  readonly readonly = signal(false);
  readonly disabled = signal(false);
  /** While false, no request is made or left running. */
  readonly connected = signal(true);
  /** Changes with every edit and load. */
  readonly revision = signal(0);
  readonly top = signal<FieldState | undefined>(undefined);
  readonly tasks = new Set<Task>();
  /** What features find beyond the fields: issues with no field to stand at, and what the host has yet to supply. */
  strays: (() => Finding[])[] = [];
  waiting: (() => Diagnostic[])[] = [];
  validateOn: ValidateOn = 'blur';
  /** Called after each edit that changed the value. */
  onChange?: (path: string) => void;
  /** Fetches a source's address. Without it, such sources are never asked. */
  fetchJson?: (url: string, signal: AbortSignal) => Promise<unknown>;
  /** True while a person's edit is being made, as against a load. */
  editing = false;
  compiled!: Compiled;
  #record: unknown;
  #history = new History();

  readonly #parts = inSlices(
    () => (this.root.watch(), [...(this.root.children?.values() ?? [])]),
    (cells) => this.root.partsOf(cells),
  );

  /** Builds the answers as they are now, when first asked. So a key in a long form copies nothing that nobody reads. */
  readonly snapshot = computed((): Snapshot => {
    const build = this.root.capture(this.#parts);
    let built: [unknown] | undefined;
    return () => (built ??= [build()])[0];
  });

  /** The current answers. Parts of it are shared with later values, so it must not be changed. */
  get value(): unknown {
    return this.snapshot.value();
  }

  /** The record that was last loaded. */
  get record(): unknown {
    return this.#record;
  }

  /** Takes another definition, or none, and keeps the answers. */
  use(compiled?: Compiled): void {
    this.write(() => {
      const old = this.top.peek();
      const hidden = old?.inputs.filter(({ cell }) => cell!.fields.every((field) => !field.kept)) ?? [];
      old?.dispose();
      for (const { cell } of hidden) cell!.retired = true;
      this.strays = [];
      this.waiting = [];
      this.top.value = undefined;
      if (!compiled) return;
      this.compiled = compiled;
      for (const feature of compiled.features) feature.start?.(this);
      this.top.value = new FieldState(compiled.root, this, undefined, this.root);
      const fromHost = this.notes.all.peek().filter((note) => note.fromHost);
      this.notes.all.value = [
        ...this.#ownNotes(),
        ...fromHost.map((note) => ({ ...note, ...locate(this.root, note.cell.pointer + note.rest) })),
      ];
    });
  }

  /** Starts again from a record, with no messages but the definition's own. */
  load(record: unknown): void {
    this.#record = copy(record);
    this.#history = new History();
    this.write(() => {
      this.root.load(this.#record);
      this.notes.all.value = this.#ownNotes();
    });
  }

  /** Takes the host's correction of the answers, and disturbs nothing else. */
  patch(value: unknown): void {
    this.write(() => this.root.patch(copy(value)));
  }

  /** Makes one edit at a cell. */
  change(cell: Cell, edit: () => void): void {
    const [before, whole] = [cell.output, this.snapshot.peek()];
    this.editing = true;
    this.write(() => {
      cell.markEdited();
      edit();
    });
    this.editing = false;
    if (whole === this.snapshot.peek() || equal(before, cell.output)) return;
    this.#history.record(whole, cell);
    batch(() => {
      this.notes.clearAfterEdit(cell);
      for (const task of this.tasks) task.edited?.(cell);
    });
    this.onChange?.(cell.pointer ?? '');
  }

  /** Undoes the last edit or, with `isRedo`, makes it again. Returns whether there was one. */
  undo(isRedo = false): boolean {
    const { past, future } = this.#history;
    const step = (isRedo ? future : past).pop();
    if (!step) return false;
    (isRedo ? past : future).push({ ...step, value: this.snapshot.peek() });
    this.write(() => this.root.patch(step.value()));
    this.notes.clearAfterEdit(locate(this.root, step.path).cell);
    this.onChange?.(step.path);
    return true;
  }

  /** Whether there are answers, or unreadable text, that have been neither loaded nor submitted. */
  get dirty(): boolean {
    const { clean } = this.#history;
    return (!!clean && !equal(clean(), this.value)) || this.inputs.some((field) => field.typed?.issue);
  }

  /** These answers have been handed over. */
  markClean(value = this.value): void {
    this.write(() => (this.#history.clean = () => value));
  }

  /** Makes changes to cells as one. */
  write(change: () => void): void {
    untracked(() =>
      batch(() => {
        change();
        this.revision.value++;
        // Worked out from the top before anything else reads it, so that circular conditions settle the same way everywhere.
        this.snapshot.peek();
      }),
    );
  }

  #ownNotes(): Note[] {
    return this.inputs
      .filter(({ spec, cell }) => spec.notes && !cell!.edited)
      .flatMap(({ spec, cell }) =>
        spec.notes!.map((note) => ({
          cell: cell!,
          rest: '',
          issue: { severity: note?.severity ?? 'info', text: note?.text },
        })),
      );
  }

  /** Replaces the host's own messages. */
  setHostIssues(issues: readonly (Issue & { path: string })[]): void {
    const notes = issues.map((issue) => ({ ...locate(this.root, issue.path), issue, fromHost: true }));
    this.notes.all.value = [...this.notes.all.peek().filter((note) => !note.fromHost), ...notes];
  }

  readonly #inputs = computed(() => this.top.value?.inputs ?? []);

  /** Every field that holds a value, in order; the first is the form's own group. */
  get inputs(): readonly FieldState[] {
    return this.#inputs.value;
  }

  /** Stops holding back the issues of these fields. */
  show(fields = this.inputs): void {
    batch(() => {
      for (const field of fields) if (field.visible) field.cell!.shown = true;
    });
  }

  /** Starts the slow rules and waits for them; `within` narrows it to one part of the form. `meanwhile` runs before each wait, and at the end. */
  async finishTasks(within?: FieldState, meanwhile?: () => void): Promise<void> {
    const tasks = (): Task[] => {
      const inside = within && new Set(within.inputs);
      return [...this.tasks].filter(({ field }) => inside?.has(field) ?? true);
    };
    for (const task of tasks()) task.run?.();
    for (let pending; meanwhile?.(), (pending = tasks().flatMap((task) => task.pending ?? [])).length;)
      await Promise.all(pending);
  }

  /** Runs every rule, waits for the slow ones and shows what they find. */
  async validate(within?: FieldState): Promise<boolean> {
    await this.finishTasks(within, () => this.show(within?.inputs));
    return within ? !within.inputs.some((field) => field.invalid) : !this.findings.some(({ issue }) => isError(issue));
  }

  /** The issues that have no field to stand at. */
  get strayFindings(): Finding[] {
    return this.strays.flatMap((find) => find());
  }

  readonly #shown = inSlices(
    () => this.inputs,
    (fields) => findingsAt(fields.filter((field) => field.cell!.shown && field.issues.length)),
  );
  readonly #failing = inSlices(
    () => this.inputs,
    (fields) => fields.some((field) => field.issues.some(isError)),
  );
  readonly #findings = computed(() =>
    this.#shown()
      .flat()
      .concat(this.notes.findings, this.root.shown ? this.strayFindings : []),
  );

  /** All that is shown now. */
  get findings(): readonly Finding[] {
    return this.#findings.value;
  }

  readonly #validity = computed((): Validity => {
    if (this.findings.some(({ issue }) => isError(issue))) return 'invalidShown';
    if (this.#failing().includes(true) || this.strayFindings.length) return 'invalidHidden';
    return [...this.tasks].some((task) => task.pending) ? 'pending' : 'valid';
  });

  get validity(): Validity {
    return this.#validity.value;
  }
}
