/** Messages that come from outside the form's rules, and the search for the place that one is about. */
import { computed, signal } from '@preact/signals-core';
import { unescaped } from '../definition/address.js';
import { fromPointer, toPointer } from '../definition/data.js';
import type { Cell } from './cell.js';
import type { FieldState } from './field-state.js';
import type { Finding } from './findings.js';
import { blocks, NO_ISSUES, type Issue } from './issue.js';

/** One such message. It is tied to a cell, and so follows a row that moves. */
export interface Note {
  issue: Issue;
  /** The nearest cell to the place that it is about. */
  cell: Cell;
  /** The rest of the way to that place, as a JSON Pointer. */
  rest: string;
  /** Set by the host or its server, and not by the definition or a feature. */
  fromHost?: boolean;
}

/** The field that shows a note: the first visible one on its cell. The form itself has none. */
function fieldOf({ cell, rest }: Note): FieldState | undefined {
  cell.watch();
  // A control answers for all that is inside its value, but a group or list does not.
  return cell.fields.find((field) => field.parent && field.visible && !(rest && field.kind === 'structure'));
}

const isHostsBlock = ({ fromHost, issue }: Note): boolean => !!fromHost && blocks(issue);

/** Messages that no rule of the form produces, such as a server's errors. Each stays until its place is edited. */
export class Notes {
  readonly all = signal<readonly Note[]>([]);
  readonly #byField = computed(() => {
    const found = new Map<FieldState | undefined, Issue[]>();
    for (const note of this.all.value) {
      const field = fieldOf(note);
      found.set(field, [...(found.get(field) ?? []), note.issue]);
    }
    // While there are no notes the result stays the same, and so wakes no field.
    return found.size ? found : undefined;
  });

  /** The issues of the notes that a field shows. */
  on(field: FieldState): readonly Issue[] {
    return this.#byField.value?.get(field) ?? NO_ISSUES;
  }

  /** The notes whose place is still in the value. Only the host's outlast the hiding of their field. */
  get findings(): Finding[] {
    return this.all.value.flatMap((note) => {
      const field = fieldOf(note);
      const { pointer } = note.cell;
      return pointer !== undefined && (field || note.fromHost)
        ? { path: pointer + note.rest, issue: note.issue, field }
        : [];
    });
  }

  /** Drops the notes that fail the test. */
  keep(test: (note: Note) => boolean): void {
    const notes = this.all.peek();
    if (!notes.every(test)) this.all.value = notes.filter(test);
  }

  /**
   * Drops the notes on an edited cell and on those above it, and the notes whose place has been removed.
   * The host's other errors stay on show, as they may still hold, but only the host can tell: they block no more.
   */
  clearAfterEdit(edited: Cell): void {
    this.keep((note) => {
      if (edited.isWithin(note.cell) || note.cell.pointer === undefined) return false;
      // A host's note that nobody could clear by editing its own field goes with any edit.
      return !note.fromHost || !!fieldOf(note)?.editable;
    });
    const notes = this.all.peek();
    if (!notes.some(isHostsBlock)) return;
    this.all.value = notes.map((note) =>
      isHostsBlock(note) ? { ...note, issue: { ...note.issue, isStale: true } } : note,
    );
  }
}

/** Follows keys down from a cell as far as there are cells. Returns the last one, and the keys that are left. */
export function reach(start: Cell, keys: readonly string[]): { cell: Cell; rest: readonly string[] } {
  let cell = start;
  for (const [index, key] of keys.entries()) {
    const next = cell.find(key);
    if (!next) return { cell, rest: keys.slice(index) };
    cell = next;
  }
  return { cell, rest: [] };
}

/** The nearest cell to a pointer, a `#/fragment` or a top-level name. */
export function locate(root: Cell, target: string): Pick<Note, 'cell' | 'rest'> {
  const pointer = /^#(\/|$)/.test(target) ? unescaped(target.slice(1)) : target;
  const isTopLevelName = root.find(target) && target !== '';
  const { cell, rest } = reach(root, isTopLevelName ? [target] : fromPointer(pointer));
  return { cell, rest: toPointer(...rest) };
}
