/**
 * The live state of one form, without any DOM, so that a server runs the same rules as a browser.
 *
 * Answers come in by three ways. `load` starts again from a record. `patch` takes the host's correction, and disturbs
 * nothing else. `change` makes a person's edit, which alone is reported and can be undone.
 */
import { batch, computed, signal, untracked } from '@preact/signals-core';
import { copy, equal } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { ValidateOn } from '../definition/types.js';
import { Cell } from './cell.js';
import type { Compiled } from './compiled.js';
import { FieldState } from './field-state.js';
import { findingsAt, type Finding } from './findings.js';
import { History, type Snapshot } from './history.js';
import type { FetchJson, OptionSource, Validator } from './host-functions.js';
import { inSlices } from './in-slices.js';
import { blocks, type Issue } from './issue.js';
import { locate, Notes, type Note } from './notes.js';
import type { Origin } from './origins.js';

export type { OptionSource, SourceReply, SourceRequest, Validator } from './host-functions.js';

/** `pending` waits for a slow check. `invalidHidden` has errors, of which a person sees none yet. */
export type Validity = 'valid' | 'pending' | 'invalidHidden' | 'invalidShown';

/** Slow work of one field, which validation waits for. */
export interface Task {
  readonly field: FieldState;
  /** The work that is under way, if any. Reactive. */
  readonly pending: Promise<unknown> | undefined;
  /** Called when validation starts. */
  run?(): void;
  /** Called after each edit, anywhere in the form, with the cells that it changed. The last is the one it was made at. */
  edited?(cells: readonly Cell[]): void;
}

/** Holds the answers, the fields of the definition that is in use, and what is wrong with them. */
export class FormModel {
  /** The cell of the whole value. */
  readonly root = new Cell(undefined);
  readonly notes = new Notes();
  /** What expressions read as `$context`. */
  readonly context = signal<unknown>(undefined);
  readonly sources = signal<Record<string, OptionSource> | undefined>(undefined);
  readonly validators = signal<Record<string, Validator> | undefined>(undefined);
  readonly readonly = signal(false);
  readonly disabled = signal(false);
  /** While false, no request is made or left running. */
  readonly connected = signal(true);
  /** Changes with every edit and load. */
  readonly revision = signal(0);
  /** The group that holds all fields, while there is a definition. */
  readonly top = signal<FieldState | undefined>(undefined);
  readonly tasks = new Set<Task>();
  /** Added by features: each gives issues that have no field to stand at. */
  strays: (() => Finding[])[] = [];
  /** Added by features: each gives warnings about what the host has yet to supply. */
  waiting: (() => Diagnostic[])[] = [];
  validateOn: ValidateOn = 'blur';
  /** Called after each edit that changed the value. */
  onChange?: (path: string) => void;
  /** Told what a validator or a source has thrown, which no person is shown. */
  onFailure?: (text: string, cause: unknown) => void;
  /** Fetches a source's address. Without it, such sources are never asked. */
  fetchJson?: FetchJson;
  /** True while a person's edit is being made, as against a load. */
  editing = false;
  compiled!: Compiled;
  /** What each edited cell held when the record was loaded or last saved. */
  origins = new WeakMap<Cell, Origin>();
  #record: unknown;
  /** The answers that were last handed over, until another record is loaded. */
  #saved: unknown;
  #history = new History();
  /** The cells that edits inside the one under way have changed. */
  #changedCells: Cell[] = [];
  #isFollowingUp = false;

  readonly #rootParts = inSlices(
    () => {
      this.root.watch();
      return [...(this.root.children?.values() ?? [])];
    },
    (cells) => this.root.partsOf(cells),
  );

  /**
   * The answers of this moment, built only when asked for. So a key in a long form copies nothing that nobody reads.
   */
  readonly snapshot = computed((): Snapshot => {
    const build = this.root.capture(this.#rootParts);
    let built: { value: unknown } | undefined;
    return () => {
      built ??= { value: build() };
      return built.value;
    };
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
      this.#disposeOfFields();
      if (!compiled) return;
      this.compiled = compiled;
      for (const feature of compiled.features) feature.start?.(this);
      this.top.value = new FieldState(compiled.root, this, undefined, this.root);
      // The new fields may have made cells that are nearer to the places of the host's notes.
      const relocated = (note: Note): Note => ({ ...note, ...locate(this.root, note.cell.pointer + note.rest) });
      const fromHost = this.notes.all.peek().filter((note) => note.fromHost);
      this.notes.all.value = [...this.#ownNotes(), ...fromHost.map(relocated)];
    });
  }

  #disposeOfFields(): void {
    const top = this.top.peek();
    const hidden = top?.inputs.filter(({ cell }) => cell!.fields.every((field) => !field.kept)) ?? [];
    top?.dispose();
    // With no field left to hide them, these answers would come back into the value.
    for (const { cell } of hidden) cell!.retired = true;
    this.strays = [];
    this.waiting = [];
    this.top.value = undefined;
  }

  /** Starts again from a record, with no messages but the definition's own. */
  load(record: unknown): void {
    this.#record = copy(record);
    this.#saved = undefined;
    this.origins = new WeakMap();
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

  /**
   * Runs `edit` as one edit at a cell. If the value changes, that is one step of undo and one call of `onChange`.
   * Edits that are made inside it, such as those of pasted cells, are part of it.
   */
  change(cell: Cell, edit: () => void): void {
    const outputBefore = cell.output;
    const apply = (): void => {
      cell.markEdited();
      edit();
    };
    if (this.editing) {
      batch(apply);
      if (!equal(outputBefore, cell.output)) this.#changedCells.push(cell);
      return;
    }
    const formBefore = this.snapshot.peek();
    const changed: Cell[] = [];
    this.#changedCells = changed;
    this.editing = true;
    try {
      this.write(apply);
    } finally {
      this.editing = false;
    }
    if (formBefore === this.snapshot.peek()) return;
    // The value may change elsewhere alone, as when the edit lets defaults into a `null` group.
    if (equal(outputBefore, cell.output) && equal(formBefore(), this.value)) return;
    this.#history.record(formBefore, cell, this.#isFollowingUp);
    this.followUp(() => {
      const cells = [...changed, cell];
      for (const each of cells) this.notes.clearAfterEdit(each);
      for (const task of this.tasks) task.edited?.(cells);
    });
    this.onChange?.(cell.pointer ?? '');
  }

  /** Runs edits that result from the last one, such as clearing an answer that it rules out. They are undone with it. */
  followUp(edits: () => void): void {
    const wasFollowingUp = this.#isFollowingUp;
    this.#isFollowingUp = true;
    try {
      batch(edits);
    } finally {
      this.#isFollowingUp = wasFollowingUp;
    }
  }

  /** Undoes the last edit or, with `isRedo`, makes it again. Returns whether there was one. */
  undo(isRedo = false): boolean {
    const { past, future } = this.#history;
    const [from, to] = isRedo ? [future, past] : [past, future];
    const step = from.pop();
    if (!step) return false;
    to.push({ ...step, value: this.snapshot.peek() });
    this.write(() => {
      this.root.patch(step.value());
      if (equal(this.value, step.value())) return;
      // The edit still shows: as an `emptyValue`, or as the defaults of a branch or a `null` group that it has opened.
      locate(this.root, step.path).cell.unmarkEdited();
      this.root.patch(step.value());
    });
    this.notes.clearAfterEdit(locate(this.root, step.path).cell);
    this.onChange?.(step.path);
    return true;
  }

  /** Whether there are answers, or unreadable text, that have been neither loaded nor submitted. */
  get dirty(): boolean {
    const { clean } = this.#history;
    return (!!clean && !equal(clean(), this.value)) || this.inputs.some((field) => field.typed?.issue);
  }

  /** Says that these answers have been handed over, so that `dirty` compares with them from now on. */
  markClean(value = this.value): void {
    this.#saved = value;
    if (equal(value, this.value)) this.origins = new WeakMap();
    this.write(() => {
      this.#history.clean = () => value;
    });
  }

  /** If the host's value is what was last handed over, that is the record from now on. Nothing else is disturbed. */
  confirmSaved(value: unknown): void {
    if (this.#saved === undefined || !equal(value, this.#saved)) return;
    this.write(() => {
      this.#record = this.#saved;
      this.#saved = undefined;
    });
  }

  /** Runs changes to cells as one, so that nothing sees them half made. */
  write(change: () => void): void {
    untracked(() =>
      batch(() => {
        change();
        this.revision.value++;
        // How circular conditions settle depends on which is read first. Reading from the top makes it always the same.
        this.snapshot.peek();
      }),
    );
  }

  /** The `notes` of the definition, for the fields that have not been edited. */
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

  /**
   * Starts the slow rules and waits for them, and for any that their results start in turn.
   * `within` narrows it to one part of the form. `meanwhile` runs before each wait, and at the end.
   * Resolves with false if an answer is left unchecked, as its field was locked or the form left the page meanwhile.
   * `addTask` sets it, so a form that has never had a slow rule has none.
   */
  finishTasks?: (within?: FieldState, meanwhile?: () => void) => Promise<boolean>;

  /** Runs every rule, waits for the slow ones and shows what they find. Resolves with whether there is no error. */
  async validate(within?: FieldState): Promise<boolean> {
    const top = this.top.peek();
    if (!within) this.notes.keep(({ issue }) => !issue.isStale);
    const show = (): void => this.show(within?.inputs);
    show();
    const isChecked = (await this.finishTasks?.(within, show)) ?? true;
    // New metadata has ended the fields of `within`. A whole form has been checked again, if there still is one.
    const isGone = this.top.peek() !== top && (within || !this.top.peek());
    if (!isChecked || isGone) return false;
    const issues = within?.inputs.flatMap((field) => field.messages) ?? this.findings.map(({ issue }) => issue);
    return !issues.some(blocks);
  }

  /** The issues that have no field to stand at. */
  get strayFindings(): Finding[] {
    return this.strays.flatMap((find) => find());
  }

  readonly #shownBySlice = inSlices(
    () => this.inputs,
    (fields) => findingsAt(fields.filter((field) => field.cell!.shown && field.issues.length)),
  );
  readonly #hasErrorBySlice = inSlices(
    () => this.inputs,
    (fields) => fields.some((field) => field.issues.some(blocks)),
  );
  readonly #findings = computed(() => {
    const ofFields = this.#shownBySlice().flat();
    return ofFields.concat(this.notes.findings, this.root.shown ? this.strayFindings : []);
  });

  /** All that is shown now. */
  get findings(): readonly Finding[] {
    return this.#findings.value;
  }

  readonly #validity = computed((): Validity => {
    if (this.findings.some(({ issue }) => blocks(issue))) return 'invalidShown';
    if (this.#hasErrorBySlice().includes(true) || this.strayFindings.length) return 'invalidHidden';
    return [...this.tasks].some((task) => task.pending) ? 'pending' : 'valid';
  });

  get validity(): Validity {
    return this.#validity.value;
  }
}
