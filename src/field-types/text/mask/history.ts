/** Undo and Redo for a box with a mask. A browser forgets its own whenever a script rewrites the text. */
import { shortcutLetter } from '../../../controls/shortcut.js';
import type { TextState } from './edit.js';

/** A step through the history. */
export type HistoryStep = 'undo' | 'redo';

/** The step that keys ask for, if any. */
export function stepOfKeys(event: KeyboardEvent): HistoryStep | undefined {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  const letter = shortcutLetter(event);
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey ? 'redo' : undefined;
}

/** The step that a browser's own menu asks for, if any. */
export function stepOfInput({ inputType }: InputEvent): HistoryStep | undefined {
  if (inputType === 'historyUndo') return 'undo';
  return inputType === 'historyRedo' ? 'redo' : undefined;
}

/** The states that one box has been through. */
export class TextHistory {
  #states: TextState[] = [];
  #at = -1;
  /** The kind of edit that made the last state, while the next of that kind may join it. */
  #lastKind?: string;

  /** Records an edit. Edits of one `kind` that follow each other at the caret are undone together. */
  add(before: TextState, after: TextState, kind?: string): void {
    if (before.text === after.text) return;
    const current = this.#states[this.#at];
    // Text that came from elsewhere, such as a loaded record, starts a new history.
    const earlier = current?.text === before.text ? this.#states.slice(0, this.#at) : [];
    const joins = earlier.length > 0 && !!kind && kind === this.#lastKind && current!.caret === before.caret;
    this.#states = joins ? [...earlier, after] : [...earlier, before, after];
    this.#at = this.#states.length - 1;
    this.#lastKind = kind;
  }

  /** Takes a step from the state with this text, and gives the state that it leads to, if there is one. */
  go(text: string, step: HistoryStep): TextState | undefined {
    const to = this.#at + (step === 'undo' ? -1 : 1);
    const state = this.#states[this.#at]?.text === text ? this.#states[to] : undefined;
    if (state) this.#at = to;
    this.#lastKind = undefined;
    return state;
  }
}
