import { computed, signal } from '@preact/signals-core';
import { unescaped } from '../definition/address.js';
import { fromPointer, toPointer } from '../definition/data.js';
import type { Cell } from './cell.js';
import type { FieldState } from './field-state.js';
import type { Finding } from './findings.js';
import { NO_ISSUES, type Issue } from './issue.js';

export interface Note {
  issue: Issue;
  /** The nearest cell to the place that it is about. */
  cell: Cell;
  /** The rest of the way to that place, as a JSON Pointer. */
  rest: string;
  fromHost?: boolean;
}

/** The field that shows a note: the first visible one on its cell. The form itself has none. */
const fieldOf = ({ cell, rest }: Note): FieldState | undefined => (
  cell.watch(),
  cell.fields.find((field) => field.parent && field.visible && !(rest && field.kind === 'structure'))
);

/** Messages that no rule of the form produces, such as a server's errors. Each stays until its place is edited. */
export class Notes {
  readonly all = signal<readonly Note[]>([]);
  readonly #byField = computed(() => {
    const found = new Map<FieldState | undefined, Issue[]>();
    for (const note of this.all.value) {
      const field = fieldOf(note);
      found.set(field, [...(found.get(field) ?? []), note.issue]);
    }
    return found.size ? found : undefined;
  });

  on(field: FieldState): readonly Issue[] {
    return this.#byField.value?.get(field) ?? NO_ISSUES;
  }

  /** A note of the definition's own goes when its field is hidden. */
  get findings(): Finding[] {
    return this.all.value.flatMap((note) => {
      const field = fieldOf(note);
      const { pointer } = note.cell;
      return pointer !== undefined && (field || note.fromHost)
        ? { path: pointer + note.rest, issue: note.issue, field }
        : [];
    });
  }

  keep(test: (note: Note) => boolean): void {
    const notes = this.all.peek();
    if (!notes.every(test)) this.all.value = notes.filter(test);
  }

  /** A note that nobody could clear by editing its own field goes with any edit. */
  clearAfterEdit(edited: Cell): void {
    const isWithin = (cell: Cell | undefined, outer: Cell): boolean =>
      !!cell && (cell === outer || isWithin(cell.parent, outer));
    this.keep(
      (note) =>
        !isWithin(edited, note.cell) &&
        note.cell.pointer !== undefined &&
        (!note.fromHost || !!fieldOf(note)?.editable),
    );
  }
}

/** The nearest cell to a pointer, a `#/fragment` or a top-level name. */
export function locate(root: Cell, target: string): Pick<Note, 'cell' | 'rest'> {
  const pointer = /^#(\/|$)/.test(target) ? unescaped(target.slice(1)) : target;
  const keys = root.find(target) && target ? [target] : fromPointer(pointer);
  let cell = root;
  for (let next; keys.length && (next = cell.find(keys[0]!)); keys.shift()) cell = next;
  return { cell, rest: toPointer(...keys) };
}
